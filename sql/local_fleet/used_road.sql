-- One row per road type and speed whose curves are needed: that of fleet_road, and for road_link the
-- tabulated ones. Curves run along the hours that a mile takes, as in MOBILE6.2.
--
-- Commands store this view.
select road_type, speed_mph, 1 / speed_mph as hours_per_mi
from (
    select road_type, speed_mph from chosen_road
    union
    select road_type, speed_mph from mobile6_fleet_repair_speed where exists (select 1 from road_link)
) as road
