-- One row per row of road_link and pollutant: its running exhaust and running loss, in grams and in mg/mi.
-- Starts and the vapor of parked vehicles are no part of a road, and are left out.
select
    row_id,
    fuel,
    season,
    calendar_year,
    road_type,
    speed_mph,
    vmt,
    fleet_class,
    label,
    used_speed_mph,
    pollutant,
    pollutant_order,
    emissions,
    mg_per_mi
from link_rate
