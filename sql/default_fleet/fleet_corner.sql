-- One row per fuel, curve and corner of the cell of RVP, maximum and rise that its weather lies
-- in: the corner's weight in a linear interpolation.
with point as (
    select
        listed.fuel,
        listed.season,
        fleet_node.*,
        case axis
            when 'rvp' then dispensed_rvp_psi
            when 'rise' then max_temp_f - min_temp_f
            else max_temp_f
        end as value
    from fleet_fuel as listed
    cross join fleet_node
    where axis <> 'sulfur'
),

near as (
    select
        fuel,
        season,
        axis,
        node,
        {{ node_weight("value") }} as weight
    from point
    where {{ near_node("value") }}
)

select
    rvp.fuel,
    rvp.season,
    heat.axis,
    rvp.node as rvp_psi,
    heat.node as max_temp_f,
    rise.node as rise_f,
    rvp.weight * heat.weight * rise.weight as weight
from near as rvp
inner join near as heat on rvp.fuel = heat.fuel and rvp.season = heat.season
inner join near as rise on rvp.fuel = rise.fuel and rvp.season = rise.season
where rvp.axis = 'rvp' and rise.axis = 'rise' and heat.axis in ('exhaust_temp', 'vapor_temp')
