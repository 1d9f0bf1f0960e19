-- One row per fault of the sources in inventory_record, with the number of sources that have it and the
-- first row among them. Commands refuse these, and the views leave them out. A file's own toxics without
-- their VOC or TOG are only counted.
with {{ indexed("overlap", "inventory_overlap") }},

found as (
    select
        source.row_id,
        case
            when has_voc + has_tog = 0 then 'own_toxics_without_hydrocarbons'
            when overlap.relation = 'subtotal' or source.kind_key in (select kind_key from inventory_kind where cause is not null)
                then null
            when fault is not null then fault
            when overlap.relation = 'too large' then 'subtotal_exceeds_parts'
        end as code
    from inventory_source as source
    left join overlap on source.source_key = overlap.source_key
)

select code, count(*) as row_count, cast(min(row_id) as bigint) as row_id
from found
where code is not null
group by code
