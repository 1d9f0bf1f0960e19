-- One row per fuel, year and pollutant: mg per mile of MOBILE6.2's national default fleet, as projected
-- in 2003 and with no inspection program. It is no local inventory. fleet_year has the years.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles
-- A fuel that is unchanged since the build is read, and any other is computed.
{% from "stored/macros.jinja" import stored_or_live %}
{{ stored_or_live("fleet_toxic", false) }}
