-- One row per class, process, span of model years and pollutant that ratio_option takes from MOVES.
--
-- pollutant = VOC * ratio. Resting loss is permeation, and the other losses are vapor   (MOVES5)
select
    class.vehicle_class,
    process.process,
    given.first_model_year,
    given.last_model_year,
    given.pollutant,
    'voc' as basis,
    given.ratio_to_voc as ratio
from chosen_moves_ratio as given
cross join vehicle_class as class
cross join process
where
    given.fuel_type = class.fuel_type
    and given.process = case
        when process.process = 'resting_loss' then 'permeation'
        when process.process <> 'refueling' and process.emission_type = 'evaporative' then 'vapor'
        when process.emission_type = 'exhaust' then 'exhaust'
        else process.process
    end
