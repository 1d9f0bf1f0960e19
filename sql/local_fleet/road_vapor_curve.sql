-- One row per road in used_road, group of vehicles and span of driving temperatures: the factor of speed
-- on their running loss at the span's start, and its slope.
--
-- Commands store this view.
{% from "local_fleet/macros.jinja" import lies_on, segments, value_on %}
with point as (
    select vapor_speed_group, driving_temp_f, 1 / speed_mph as hours_per_mi, running_loss
    from mobile6_fleet_vapor_speed
    where exists (select 1 from fleet_road) or exists (select 1 from road_link)
),

by_speed as (
    {{ segments("point", ["vapor_speed_group", "driving_temp_f"], "hours_per_mi", ["running_loss"]) | indent(4) }}
),

at_speed as (
    select
        road.road_type,
        road.speed_mph,
        by_speed.vapor_speed_group,
        by_speed.driving_temp_f,
        {{ value_on("by_speed", "running_loss", "road.hours_per_mi") }} as running_loss
    from used_road as road
    inner join by_speed on {{ lies_on("by_speed", "road.hours_per_mi") }}
)

{{ segments("at_speed", ["road_type", "speed_mph", "vapor_speed_group"], "driving_temp_f", ["running_loss"]) }}
