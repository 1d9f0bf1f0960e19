-- One row per kind in the inventory: what the method assumes for it, or why it leaves it out.
with summed as (
    select
        kind_key,
        count(distinct vehicle_class) as classes,
        max(case emission_type when 'exhaust' then 1 else 0 end) as has_exhaust,
        max(is_mixed) as is_mixed,
        sum(weight * tog_per_voc) as tog_per_voc
    from inventory_part
    group by kind_key
)

select
    kind.kind_key,
    coalesce(kind.cause, case when summed.kind_key is null then 'vehicles that MOBILE6 has no class for' end)
        as cause,
    case when kind.model_year is null then 'model_year ' else '' end
    || case
        when summed.classes > 1 or coalesce(kind.moves_ids, ' ') like '% %' and kind.reg_class_id is null
            then 'vehicle_class '
        else ''
    end
    || case when kind.process is null then 'process ' when kind.assumes_road = 1 then 'road ' else '' end
        as assumed,
    summed.has_exhaust,
    summed.is_mixed,
    summed.tog_per_voc
from inventory_kind as kind
left join summed on kind.kind_key = summed.kind_key
