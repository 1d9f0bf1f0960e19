-- One row per code of VOC, TOG or a toxic in an inventory.
with listed as (
    select pollutant, cast(moves_pollutant_id as text) as code, 1 as code_rank from smoke_pollutant_code
    union select pollutant, inventory_code, 1 from smoke_pollutant_code
    union select pollutant, other_inventory_code, 2 from smoke_pollutant_code
    union select pollutant, smoke_name, 2 from smoke_pollutant_code where smoke_name <> inventory_code
)

select code as pollutant_code, pollutant, code_rank
from listed
where code is not null and pollutant in (select pollutant from toxic union select 'tog' union select 'voc')
