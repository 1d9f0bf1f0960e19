-- At most one row: the road of fleet_road, with the fixed speed of a local road or a ramp.
--
-- Commands store this view.
select
    given.road_type,
    coalesce(given.speed_mph, (select min(speed_mph) from mobile6_fleet_repair_speed where road_type = given.road_type))
        as speed_mph
from fleet_road as given
order by given.road_type, given.speed_mph
limit 1
