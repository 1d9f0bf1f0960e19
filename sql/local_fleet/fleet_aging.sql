-- One row per year and season in fuel_year and row of the default fleet: what the ages of fleet_age do to
-- its miles and its rates. It is empty without them, and motorcycles take none.
--
-- u    = share * part on the road in the season, rescaled to 1; an age class not given keeps its default
-- R(c) = sum(u * age's c * model year's c) / the same with the default shares
-- miles take R(travel), and a rate R(its process) / R(travel)   (fitted to MOBILE6.2.03)
{% set processes = ["running_exhaust", "start_exhaust", "vapor"] %}
with asked as computed_once (
    select distinct calendar_year, season from fuel_year where exists (select 1 from fleet_age)
),

-- The oldest age holds all older vehicles. Rows for one year go before those for any.
given as (
    select
        asked.calendar_year,
        asked.season,
        own.age_class,
        {{ lesser("own.age", "constant.oldest_age") }} as age,
        sum(own.share) as share
    from asked
    cross join mobile6_toxics_constant as constant
    cross join fleet_age as own
    where coalesce(own.calendar_year, 0) = case
        when exists (select 1 from fleet_age where calendar_year = asked.calendar_year and age_class = own.age_class)
            then asked.calendar_year
        else 0
    end
    group by 1, 2, 3, 4
),

on_road as (
    select
        asked.calendar_year,
        usual.*,
        coalesce(
            coalesce(given.share, 0) * usual.on_road_part / nullif(sum(given.share * usual.on_road_part) over one_class, 0),
            usual.default_share
        ) as share
    from asked
    inner join mobile6_fleet_age as usual on asked.season = usual.season
    left join given
        on
            asked.calendar_year = given.calendar_year
            and asked.season = given.season
            and usual.age_class = given.age_class
            and usual.age = given.age
    window one_class as (partition by asked.calendar_year, usual.season, usual.vehicle_class, usual.age_class)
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
