-- One row per row of national_vehicle_rate, under all local settings but the road. Running exhaust is
-- still before the inspection, as speed acts apart on the part that it removes.
--
-- rate    = national rate * altitude * aging * (1 - removed)
-- removed = credit * scale, which follows sulfur in exhaust and the driving temperature in vapor
-- (fitted to MOBILE6.2.03)
{% from "local_fleet/macros.jinja" import exhaust_processes, lies_on, segments, value_on, vapor_processes %}
with sulfur as computed_once (
    {{ segments("mobile6_fleet_inspection_sulfur", ["first_model_year", "last_model_year"], "sulfur_ppm", exhaust_processes) | indent(4) }}
),

weather as computed_once (
    {{ segments("mobile6_fleet_inspection_weather", [], "driving_temp_f", vapor_processes) | indent(4) }}
),

{{ indexed("local", "local_vehicle") }}

select
    rate.fuel,
    rate.season,
    rate.calendar_year,
    rate.fleet_class,
    rate.vehicle_class,
    rate.model_year,
    rate.oldest_model_year,
    local.vmt,
    local.aged_vmt,
{% for basis in ["tog", "voc"] %}
    rate.running_{{ basis }} * local.running_exhaust as running_{{ basis }},
    rate.start_{{ basis }} * local.start_exhaust * (1 - coalesce(
        local.start_exhaust_credit * {{ value_on("sulfur", "start_exhaust", "rate.sulfur_ppm") }}, 0
    )) as start_{{ basis }},
{% endfor %}
    coalesce(local.running_exhaust_credit * {{ value_on("sulfur", "running_exhaust", "rate.sulfur_ppm") }}, 0) as removed_share,
{% for name in vapor_processes %}
{% set curve, temp = ("loss_weather", "rate.loss_temp_f") if name == "running_loss" else ("weather", "rate.driving_temp_f") %}
    rate.{{ name }}_g_per_mi * local.{{ name }} * (1 - coalesce(
        local.{{ name }}_credit * {{ value_on(curve, name, temp) }}, 0
    )) as {{ name }}_g_per_mi,
{% endfor %}
    rate.refueling_g_per_mi,
    rate.driving_temp_f,
    rate.loss_temp_f,
    local.exhaust_speed_group,
    local.vapor_speed_group
from national_vehicle_rate as rate
cross join local
left join sulfur
    on
        local.running_exhaust_credit + local.start_exhaust_credit > 0
        and rate.model_year between sulfur.first_model_year and sulfur.last_model_year
        and {{ lies_on("sulfur", "rate.sulfur_ppm") }}
left join weather
    on
        local.hot_soak_credit + local.diurnal_credit + local.resting_loss_credit > 0
        and {{ lies_on("weather", "rate.driving_temp_f") }}
left join weather as loss_weather
    on local.running_loss_credit > 0 and {{ lies_on("loss_weather", "rate.loss_temp_f") }}
where
    rate.calendar_year = local.calendar_year
    and rate.season = local.season
    and rate.vehicle_class = local.vehicle_class
    and rate.model_year = local.model_year
