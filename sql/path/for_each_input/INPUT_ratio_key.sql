-- One row per calendar year, season, class, model year and process that {{ input }}_part may hold,
-- if it has ratios: the two ids that find them.
--
-- mix_id names the vehicle's technologies, and fixed_set_id its ratios that ignore the fuel. The
-- first steps are the views of those names, run on this input's vehicles.
--
-- Commands store this view.
{% set keys %}
select
    vehicle.calendar_year,
    vehicle.season,
    vehicle.vehicle_class,
    vehicle.model_year,
    vehicle.process,
    vehicle.emission_type,
    vehicle.needs_voc,
    vehicle.mix_id,
    coalesce(band.fixed_set_id, 0) as fixed_set_id
from vehicle_process as vehicle
left join (
    select distinct vehicle_class, process, first_model_year, last_model_year, fixed_set_id
    from fixed_ratio_band
) as band
    on
        vehicle.vehicle_class = band.vehicle_class
        and vehicle.process = band.process
        and vehicle.model_year between band.first_model_year and band.last_model_year
where vehicle.mix_id is not null
{% endset %}
with {{ inline_steps(keys, fleet_vehicle=vehicles) }},

vehicle_key as computed_once (
    {{ keys | trim | indent(4) }}
)

select * from vehicle_key
