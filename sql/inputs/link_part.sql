-- One row per fuel, year and road type in road_link, tabulated speed, row of the fleet, and running exhaust
-- or running loss: its hydrocarbons in g/mi. vmt is its part of its class's miles.
{% from "inputs/fleet_part.sql" import fuel_years as fleet_fuel_years, pools as fleet_pools, vehicles as fleet_vehicles %}
{% from "local_fleet/macros.jinja" import running_exhaust_at_speed, running_loss_at_speed, speed_joins %}
{% set vehicles = fleet_vehicles %}
{% set pools = fleet_pools %}
{% set fuel_years = fleet_fuel_years %}
with road as (
    select used.*, node.speed_mph
    from (select distinct fuel, season, calendar_year, road_type from road_link) as used
    inner join road_node as node on used.road_type = node.road_type
),

in_class as (
    select *, aged_vmt / sum(aged_vmt) over (partition by fuel, season, calendar_year, fleet_class) as class_share
    from local_vehicle_rate
    where fuel in (select fuel from road_link)
),

{{ indexed("rate", "in_class") }},

wide as computed_once (
    select
        road.*,
        rate.fleet_class,
        rate.vehicle_class,
        rate.model_year,
        rate.class_share,
        {{ running_exhaust_at_speed("tog") | indent(4) }} as running_tog,
        {{ running_exhaust_at_speed("voc") | indent(4) }} as running_voc,
        {{ running_loss_at_speed() | indent(4) }} as running_loss_g_per_mi
    from road
    inner join rate on road.fuel = rate.fuel and road.season = rate.season and road.calendar_year = rate.calendar_year
    {{ speed_joins() | indent(4) }}
)

select
    cast(null as integer) as row_id,
    fuel,
    season,
    calendar_year,
    road_type,
    speed_mph,
    fleet_class,
    vehicle_class,
    model_year,
    process,
    case process when 'running_loss' then running_loss_g_per_mi else running_tog end as used_tog,
    case process when 'running_loss' then running_loss_g_per_mi else running_voc end as used_voc,
    cast(null as double) as used_pm,
    cast(1 as double) as used_miles,
    cast(null as double) as used_odometer_mi,
    class_share as vmt
from wide
cross join (select 'running_exhaust' as process union all select 'running_loss') as on_road
where process = 'running_exhaust' or running_loss_g_per_mi is not null
