-- One row per fuel, year, class, process and pollutant of the default fleet: mg per mile of that
-- class, and per mile of the whole fleet. These are MOBILE6.2's national defaults as projected in
-- 2003, and no local inventory.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles
{% from "default_fleet/macros.jinja" import fleet_total_steps %}
with {{ fleet_total_steps(["fleet_class", "process"]) }}

select fuel, season, calendar_year, fleet_class, process, pollutant, mg_per_mi, extrapolated, fleet_mg_per_mi
from per_mile
