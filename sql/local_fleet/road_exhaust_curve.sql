-- One row per road in used_road, group of vehicles and span of driving temperatures: the factor of speed
-- on their running exhaust at the span's start, and its slope. repair_factor is speed's factor on what an
-- inspection removes.
--
-- Commands store this view.
{% from "local_fleet/macros.jinja" import lies_on, segments, value_on %}
with point as (
    select
        curve.road_type,
        curve.exhaust_speed_group,
        curve.driving_temp_f,
        1 / curve.speed_mph as hours_per_mi,
        curve.running_exhaust,
        repair.running_exhaust as repair_factor
    from mobile6_fleet_exhaust_speed as curve
    inner join mobile6_fleet_repair_speed as repair
        on curve.road_type = repair.road_type and curve.speed_mph = repair.speed_mph
    where exists (select 1 from fleet_road) or exists (select 1 from road_link)
),

by_speed as (
    {{ segments("point", ["road_type", "exhaust_speed_group", "driving_temp_f"], "hours_per_mi", ["running_exhaust", "repair_factor"]) | indent(4) }}
),

at_speed as (
    select
        road.road_type,
        road.speed_mph,
        by_speed.exhaust_speed_group,
        by_speed.driving_temp_f,
        {{ value_on("by_speed", "running_exhaust", "road.hours_per_mi") }} as running_exhaust,
        {{ value_on("by_speed", "repair_factor", "road.hours_per_mi") }} as repair_factor
    from used_road as road
    inner join by_speed on road.road_type = by_speed.road_type and {{ lies_on("by_speed", "road.hours_per_mi") }}
)

{{ segments("at_speed", ["road_type", "speed_mph", "exhaust_speed_group", "repair_factor"], "driving_temp_f", ["running_exhaust"]) }}
