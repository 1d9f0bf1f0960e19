-- One row per kind in inventory_record that the method cannot place. Commands refuse these.
-- A subtotal needs no place, as it is left out.
with needed as computed_once (
    select * from inventory_kind
    where not exists (select 1 from inventory_cover) or kind_key in (
        select kind_key from inventory_source
        where source_key not in (select source_key from inventory_overlap where relation = 'subtotal')
    )
)

select
    row_id,
    column_name,
    case column_name
        when 'scc' then scc
        when 'process_id' then cast(process_id as text)
        when 'mode' then mode
        when 'fuel_type_id' then cast(fuel_type_id as text)
    end as example,
    case column_name
        when 'scc' then 'an on-road SCC, of MOVES or of MOBILE6'
        when 'process_id' then 'a process of MOVES'
        when 'mode' then 'a code of the table smoke_mode, here or in front of the pollutant'
        when 'calendar_year' then 'the year of the inventory'
        else 'one fuel type of MOVES, here or in the SCC; export the inventory by fuel type'
    end as allowed
from needed
where column_name is not null
union all
select
    row_id, 'source_type_id', moves_ids,
    'a source type or regulatory class of MOVES, here or in the SCC; export the inventory by one of them'
from needed as kind
where
    cause is null and column_name is null and case
        when moves_ids is null then reg_class_id is null and coalesce(emission_type, '') <> 'evaporative'
        else moves_ids not like '% %' and moves_ids not in (select cast(source_type_id as text) from moves_source_type)
    end
