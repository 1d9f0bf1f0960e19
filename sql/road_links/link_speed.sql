-- One row per row of road_link: the speed that is used, the tabulated speed at or below it, and the weight
-- of the next. A speed past the curves' ends is held there, and a local road or ramp has its fixed speed.
--
-- weight = (1 / lower speed - 1 / speed) / (1 / lower speed - 1 / next speed)   (MOBILE6.2.03)
with held as (
    select
        link.*,
        {{ held("link.speed_mph", "limits.lowest_speed_mph", "limits.highest_speed_mph") }} as held_speed_mph
    from road_link as link
    cross join mobile6_fleet_local_constant as limits
),

node as computed_once (
    select * from road_node
)

select
    held.*,
    coalesce(held.fleet_class, '') as class_or_mix,
    case node.has_fixed_speed when 1 then node.speed_mph else held_speed_mph end as used_speed_mph,
    node.has_fixed_speed,
    node.speed_mph as node_speed_mph,
    coalesce((1 / node.speed_mph - 1 / held_speed_mph) / (1 / node.speed_mph - 1 / node.next_speed_mph), 0) as next_weight
from held
cross join node
where
    held.road_type = node.road_type
    and (
        node.has_fixed_speed = 1
        or (held_speed_mph >= node.speed_mph and coalesce(held_speed_mph < node.next_speed_mph, true))
    )
