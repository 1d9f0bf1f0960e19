-- One row per code by which an inventory may give VOC, TOG or a pollutant that has ratios.
--
-- Commands store this view.
with code as (
    select pollutant, cast(moves_pollutant_id as text) as code, 1 as code_rank from smoke_pollutant_code
    union select pollutant, inventory_code, 1 from ff10_pollutant
    union select pollutant, other_inventory_code, 2 from smoke_pollutant_code
    union select pollutant, smoke_name, 2 from smoke_pollutant_code where smoke_name <> inventory_code
)

select code as pollutant_code, pollutant, code_rank
from code
where
    code is not null
    and (pollutant in ('tog', 'voc') or pollutant in (select pollutant from computed_pollutant))
