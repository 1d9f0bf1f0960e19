-- One row per year and season in fuel_year and row of the default fleet: what the ages of fleet_age do to
-- its miles and its rates. It is empty without them, and motorcycles take none.
--
-- u    = share * part on the road in the season, rescaled to 1; an age class not given keeps its default
-- R(c) = sum(u * age's c * model year's c) / the same with the default shares
-- miles take R(travel), and a rate R(its process) / R(travel)   (fitted to MOBILE6.2.03)
{% from "local_fleet/macros.jinja" import on_road_shares %}
{% set processes = ["running_exhaust", "start_exhaust", "vapor"] %}
with on_road as (
    {{ on_road_shares("select distinct calendar_year, season from fuel_year where exists (select 1 from fleet_age)") | indent(4) }}
),

ratio as (
    select
        on_road.calendar_year,
        on_road.season,
        on_road.vehicle_class,
{% for name in ["travel"] + processes %}
        sum(on_road.share * on_road.{{ name }} * built.{{ name }})
        / nullif(sum(on_road.default_share * on_road.{{ name }} * built.{{ name }}), 0) as {{ name }},
{% endfor %}
        rate.age
    from on_road
    cross join mobile6_fleet_constant as constant
    cross join mobile6_fleet_rate as rate
    inner join mobile6_fleet_model_year as built
        on
            on_road.vehicle_class = built.vehicle_class
            and on_road.age_class = built.age_class
            and on_road.calendar_year - on_road.age between built.first_model_year and built.last_model_year
    where
        rate.calendar_year = {{ lesser("on_road.calendar_year", "constant.last_table_year") }}
        and on_road.season = rate.season
        and on_road.vehicle_class = rate.vehicle_class
        and on_road.age between rate.age and rate.last_age
    group by on_road.calendar_year, on_road.season, on_road.vehicle_class, rate.age
)

select
    calendar_year,
    season,
    vehicle_class,
    age,
{% for name in processes %}
    {{ name }} / nullif(travel, 0) as {{ name }},
{% endfor %}
    travel
from ratio
