-- One row per calendar year, season, vehicle class, model year and process: which mix gives
-- its ratios. Crankcase gases and diesel evaporation have none.
--
-- Vapor does not depend on the vehicle, so each evaporative process is one mix. Its mix_id is below zero.
--
-- Commands store this view.
select
    mix.calendar_year,
    mix.season,
    mix.vehicle_class,
    mix.model_year,
    process.process,
    process.ratio_process,
    process.emission_type,
    cast(case
        when process.emission_type = 'exhaust' then mix.mix_id
        when process.emission_type = 'evaporative' and vehicle_class.fuel_type = 'gasoline'
            then -process.process_order
    end as bigint) as mix_id,
    case
        when process.emission_type = 'exhaust' and mix.three_way_weight > 0 then 1 else 0
    end as needs_voc
from technology_mix as mix
inner join vehicle_class on mix.vehicle_class = vehicle_class.vehicle_class
cross join process
