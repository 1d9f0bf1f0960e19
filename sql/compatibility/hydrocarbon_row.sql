-- One row per row of hydrocarbons: its mix, and TOG and VOC as used. hydrocarbon_part is the step
-- that results rest on.
select
{% for name, _ in columns_of("hydrocarbons") %}
    part.{{ name }},
{% endfor %}
    part.total_key,
    part.travel_key,
    part.vehicle_key,
    part.place_key,
    vehicle.emission_type,
    vehicle.mix_id,
    vehicle.needs_voc,
    part.used_tog,
    part.used_voc,
    case when vehicle.needs_voc = 1 then part.used_voc else 0 end as counted_voc
from hydrocarbon_part as part
inner join vehicle_process as vehicle
    on
        same_key(part, vehicle, calendar_year, season, vehicle_class, model_year, process)
