-- One row per code by which an inventory may give VOC, TOG or a pollutant that has ratios.
--
-- Commands store this view.
with moves_code as (
    -- Naphthalene has two numbers, for its gas and its particles.
    select pollutant, substr(moves_pollutant_ids, 1, instr(moves_pollutant_ids || ' ', ' ') - 1) as moves_pollutant_ids
    from moves_hap
    union
    select pollutant, substr(moves_pollutant_ids, instr(moves_pollutant_ids, ' ') + 1) from moves_hap
),

code as (
    select pollutant, cast(moves_pollutant_id as text) as code, 1 as code_rank from smoke_pollutant_code
    union select pollutant, moves_pollutant_ids, 1 from moves_code
    union select pollutant, inventory_code, 1 from ff10_pollutant
    union select pollutant, other_inventory_code, 2 from smoke_pollutant_code
    union select pollutant, smoke_name, 2 from smoke_pollutant_code where smoke_name <> inventory_code
)

select code as pollutant_code, pollutant, code_rank
from code
where
    code is not null
    and (pollutant in ('tog', 'voc') or pollutant in (select pollutant from computed_pollutant))
