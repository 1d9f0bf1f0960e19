-- One row per fuel, year, class, process and pollutant of the default fleet: mg per mile of that
-- class, and per mile of the whole fleet. These are MOBILE6.2's national defaults as projected in
-- 2003, and no local inventory.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles
-- A fuel that is unchanged since the build is read, and any other is computed.
{% from "stored/macros.jinja" import stored_or_live %}
{{ stored_or_live("fleet_toxic_part", true) }}
