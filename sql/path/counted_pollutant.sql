-- One row per pollutant and row of a result that it counts in: its own, and any equivalent's.
--
-- Commands store this view.
select
    own.pollutant,
    result.pollutant as result_pollutant,
    result.pollutant_order,
    case when own.pollutant = result.pollutant then 1 else coalesce(weight.toxicity_weight, 0) end as toxicity_weight
from (select pollutant from toxic union select pollutant from source_ratio) as own
cross join computed_pollutant as result
left join equivalent_weight as weight
    on lower(own.pollutant) = weight.pollutant and result.pollutant = weight.result_pollutant
where own.pollutant = result.pollutant or weight.pollutant is not null
