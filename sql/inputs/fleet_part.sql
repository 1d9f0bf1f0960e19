-- One row per row of fleet_hydrocarbons, as the path takes it. The fleet has no PM and no odometer.
{% set vehicles %}
select distinct
    asked.calendar_year, asked.season, rate.vehicle_class, cast(asked.calendar_year - rate.age as bigint) as model_year
from (select distinct calendar_year, season from fuel_year) as asked
cross join mobile6_fleet_constant as constant
cross join mobile6_fleet_rate as rate
where
    rate.calendar_year = {{ lesser("asked.calendar_year", "constant.last_table_year") }}
    and rate.season = asked.season
{% endset %}
{% from "ratio_choices/macros.jinja" import fleet_pools %}
{% set pools = fleet_pools("fuel_year") %}
{% set fuel_years = "select * from fuel_year" %}
select
    cast(null as integer) as row_id,
    fuel,
    season,
    calendar_year,
    fleet_class,
    vehicle_class,
    model_year,
    process,
    tog as used_tog,
    voc as used_voc,
    cast(null as double) as used_pm,
    cast(1 as double) as used_miles,
    cast(null as double) as used_odometer_mi,
    vmt
from fleet_hydrocarbons
