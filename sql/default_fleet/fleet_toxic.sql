-- One row per fuel, year and pollutant: mg per mile of MOBILE6.2's national default fleet, as projected
-- in 2003. It is no local inventory. fleet_year has the years, and fleet_road, fleet_age, fleet_mix,
-- fleet_inspection and fleet_altitude any local settings.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles
-- A fuel that is unchanged since the build is read, and any other is computed.
{% from "stored/macros.jinja" import stored_or_live %}
{{ stored_or_live("fleet_toxic", false) }}
