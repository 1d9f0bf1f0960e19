-- One row per fuel, year, stand-in class, span of model years and process of the default fleet:
-- its hydrocarbons in g/mi, and its miles per million. vehicle_class only stands in for its pool;
-- report by fleet_class.
{% set vapor = ["hot_soak", "diurnal", "running_loss", "resting_loss", "refueling"] %}
with wide as materialized (
    select * from fleet_vehicle_rate
)

{% for process in ["running_exhaust", "start_exhaust"] + vapor %}
{% set tog, voc = (process ~ "_g_per_mi",) * 2 if process in vapor else (process | replace("exhaust", "tog"), process | replace("exhaust", "voc")) %}
select
    fuel, season, calendar_year, vehicle_class, model_year, '{{ process }}' as process,
    {{ tog }} as tog, {{ voc }} as voc, vmt, fleet_class, oldest_model_year
from wide
where {{ tog }} is not null
{{ "union all" if not loop.last }}
{% endfor %}
