-- One row per fuel, year and group of vehicles: what sulfur does to their exhaust.
with near as (
    select
        fuel,
        season,
        calendar_year,
        node,
        {{ node_weight("sulfur_ppm") }} as weight
    from fleet_case
    cross join fleet_node
    where axis = 'sulfur' and {{ near_node("sulfur_ppm") }}
)

select
    near.fuel,
    near.season,
    near.calendar_year,
    curve.fuel_group,
    sum(near.weight * curve.running_exhaust) as running_exhaust,
    sum(near.weight * curve.start_exhaust) as start_exhaust
from near
cross join mobile6_fleet_sulfur as curve
where near.node = curve.sulfur_ppm
group by near.fuel, near.season, near.calendar_year, curve.fuel_group
