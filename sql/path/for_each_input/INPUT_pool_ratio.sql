-- One row per row of {{ input }}_pool and pollutant from MOVES: the mean of its model years' ratios,
-- weighted by their VOC.
--
-- Commands store this view.
{% from "ratio_choices/macros.jinja" import pool_year_steps %}
with {{ pool_year_steps(input ~ "_pool") }}

select
    pool_year.pool_id,
    ratio.pollutant,
    sum(pool_year.weight * ratio.ratio_to_voc) / nullif(sum(pool_year.weight), 0) as ratio_to_voc
from pool_year
inner join vehicle_class as class on pool_year.vehicle_class = class.vehicle_class
inner join chosen_moves_ratio as ratio
    on
        class.fuel_type = ratio.fuel_type
        and ratio.process = 'exhaust'
        and pool_year.model_year between ratio.first_model_year and ratio.last_model_year
group by pool_year.pool_id, ratio.pollutant
