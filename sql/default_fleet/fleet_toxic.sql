-- One row per fuel, year and pollutant: mg per mile of MOBILE6.2's national default fleet, as projected
-- in 2003 and with no inspection program. It is no local inventory. fleet_year has the years.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles
{% from "default_fleet/macros.jinja" import fleet_total_steps %}
with {{ fleet_total_steps([]) }}

select fuel, season, calendar_year, pollutant, mg_per_mi, extrapolated
from per_mile
