-- One row per calendar year, season, class, model year and process that {{ input }}_part may hold,
-- if it has ratios: the ids that find them.
--
-- mix_id names the vehicle's technologies, and fixed_set_id its ratios that ignore the fuel. pool_id
-- marks a vehicle of several model years. Vehicles that agree in these three and in season share a
-- ratio_id. The first steps are the views of those names, run on this input's vehicles.
{% if input == "inventory" %}
--
-- Resting loss stands twice, as a leak takes the fixed ratios of vapor and not those of permeation.
-- So does diesel exhaust: where MOVES made it, it takes MOVES's ratios unless ratio_option chooses.
{% endif %}
--
-- Commands store this view.
{% set approved = "class.vehicle_group = 'light_gasoline' and vehicle.model_year >= threshold.first_e15_model_year" %}
{% set keys %}
select
    vehicle.calendar_year,
    vehicle.season,
    vehicle.vehicle_class,
    vehicle.model_year,
    vehicle.process,
    vehicle.emission_type,
    case
        when vehicle.emission_type = 'exhaust' and (chosen.haps = 'moves' or (chosen.diesel = 'moves' and class.fuel_type = 'diesel'))
            then 1
        else vehicle.needs_voc
    end as needs_voc,
    vehicle.mix_id,
    cast(coalesce(band.fixed_set_id, 0) as bigint) as fixed_set_id,
    cast(coalesce(pool.pool_id, 0) as bigint) as pool_id,
    cast(dense_rank() over (order by vehicle.season, vehicle.mix_id, band.fixed_set_id, pool.pool_id{{ ", diesel.first_model_year" if input == "inventory" }}) as bigint) as ratio_id,
{% if input == "inventory" %}
    loss.is_leak,
    made.is_moves_diesel,
    diesel.first_model_year as diesel_model_year,
{% endif %}
    case when {{ approved }} then 1 else 0 end as is_e15_approved,
    case
        when {{ approved }}
            then case chosen.counted_vehicles when 'others' then 0 else 1 end
        else case chosen.counted_vehicles when 'e15_approved' then 0 else 1 end
    end as is_counted
from vehicle_process as vehicle
cross join project_threshold as threshold
cross join (
    select max(haps) as haps, max(diesel) as diesel, max(counted_vehicles) as counted_vehicles from ratio_option
) as chosen
inner join vehicle_class as class on vehicle.vehicle_class = class.vehicle_class
{% if input == "inventory" %}
inner join (select 0 as is_leak union all select 1) as loss on loss.is_leak = 0 or vehicle.process = 'resting_loss'
inner join (select 0 as is_moves_diesel union all select 1) as made on made.is_moves_diesel = 0 or class.fuel_type = 'diesel'
left join (select distinct first_model_year, last_model_year from moves_diesel_band) as diesel
    on
        made.is_moves_diesel = 1 and chosen.diesel is null
        and vehicle.model_year between diesel.first_model_year and diesel.last_model_year
{% endif %}
left join {{ input }}_pool as pool
    on
        vehicle.calendar_year = pool.calendar_year
        and vehicle.season = pool.season
        and vehicle.vehicle_class = pool.vehicle_class
        and vehicle.model_year = pool.model_year
        and vehicle.process = pool.process
left join (
    select distinct vehicle_class, process, first_model_year, last_model_year, fixed_set_id
    from fixed_ratio_band
) as band
    on
        vehicle.vehicle_class = band.vehicle_class
        and band.process = {{ "case loss.is_leak when 1 then 'diurnal' else vehicle.process end" if input == "inventory" else "vehicle.process" }}
        and vehicle.model_year between band.first_model_year and band.last_model_year
where vehicle.mix_id is not null
{% endset %}
with {{ inline_steps(keys, fleet_vehicle=vehicles) }},

vehicle_key as computed_once (
    {{ keys | trim | indent(4) }}
)

select * from vehicle_key
