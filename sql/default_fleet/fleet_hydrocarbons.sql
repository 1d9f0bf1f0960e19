-- One row per fuel, year, stand-in class, span of model years and process of the default fleet:
-- its hydrocarbons in g/mi, and its miles per million. vehicle_class only stands in for its pool;
-- report by fleet_class.
{% set vapor = ["hot_soak", "diurnal", "running_loss", "resting_loss", "refueling"] %}
with wide as computed_once (
    select * from fleet_vehicle_rate
),

by_process as (
    select
        fuel, season, calendar_year, vehicle_class, model_year, process,
{% for basis in ["tog", "voc"] %}
        case process
            when 'running_exhaust' then running_{{ basis }}
            when 'start_exhaust' then start_{{ basis }}
            else {{ of_toxic("process", "*_g_per_mi", vapor) }}
        end as {{ basis }},
{% endfor %}
        vmt, fleet_class, oldest_model_year
    from wide
    cross join process
)

select * from by_process where tog is not null
