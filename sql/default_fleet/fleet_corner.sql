-- One row per fuel, curve and corner of the cell of RVP, maximum and rise that its weather lies
-- in: the corner's weight in a linear interpolation.
--
-- Commands store this view.
with nodes as computed_once (
    select * from fleet_node
),

by_rvp as (
    select
        gasoline.fuel, gasoline.season, min_temp_f, max_temp_f, node as rvp_psi,
        {{ node_weight("dispensed_rvp_psi") }} as weight
    from fleet_fuel as gasoline
    cross join nodes
    where axis = 'rvp' and {{ near_node("dispensed_rvp_psi") }}
),

by_rise as (
    select
        fuel, season, max_temp_f, rvp_psi, node as rise_f,
        weight * {{ node_weight("(max_temp_f - min_temp_f)") }} as weight
    from by_rvp
    cross join nodes
    where axis = 'rise' and {{ near_node("(max_temp_f - min_temp_f)") }}
)

select
    fuel,
    season,
    axis,
    rvp_psi,
    node as max_temp_f,
    rise_f,
    by_rise.weight * {{ node_weight("by_rise.max_temp_f") }} as weight
from by_rise
cross join nodes
where axis in ('exhaust_temp', 'vapor_temp') and {{ near_node("by_rise.max_temp_f") }}
