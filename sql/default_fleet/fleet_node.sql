-- One row per axis of the default fleet's curves and value at which they are tabulated.
--
-- Commands store this view.
with axis_value as (
    select distinct 'rvp' as axis, rvp_psi as node from mobile6_fleet_exhaust_weather
    union all
    select distinct 'rise', rise_f from mobile6_fleet_vapor_weather
    where max_temp_f = (select min(max_temp_f) from mobile6_fleet_vapor_weather)
    union all
    select distinct 'exhaust_temp', max_temp_f from mobile6_fleet_exhaust_weather
    where rvp_psi = (select min(rvp_psi) from mobile6_fleet_exhaust_weather)
    union all
    select distinct 'vapor_temp', max_temp_f from mobile6_fleet_vapor_weather
    union all
    select distinct 'sulfur', sulfur_ppm from mobile6_fleet_sulfur
)

select
    axis,
    node,
    lag(node) over along as node_below,
    lead(node) over along as node_above
from axis_value
window along as (partition by axis order by node)
