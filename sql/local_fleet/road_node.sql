-- One row per road type and speed at which the curves are tabulated, with the next speed up. Local
-- roads and ramps have one speed.
--
-- Commands store this view.
select
    road_type,
    speed_mph,
    lead(speed_mph) over (partition by road_type order by speed_mph) as next_speed_mph,
    case when count(*) over (partition by road_type) = 1 then 1 else 0 end as has_fixed_speed
from mobile6_fleet_repair_speed
