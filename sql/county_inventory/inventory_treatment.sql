-- One row per kind in the inventory: what the method assumes for it, or why it leaves it out.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import assumed_words, kind_defaults %}
with summed as (
    select
        kind_key,
        count(distinct vehicle_class) as classes,
        max(case emission_type when 'exhaust' then 1 else 0 end) as has_exhaust,
        max(is_mixed) as is_mixed,
        sum(used_tog) as tog_per_voc
    from inventory_part
    group by kind_key
),

judged as (
    select
        kind.kind_key,
        case
            when kind.cause is not null then kind.cause
            when kind.column_name is not null then 'a fault that inventory_problem lists'
            when summed.kind_key is null then 'vehicles that MOBILE6 has no class for'
        end as cause,
        summed.has_exhaust,
        summed.is_mixed,
        summed.tog_per_voc,
        case when kind.model_year is null then 1 else 0 end as assumes_model_year,
        case
            when summed.classes > 1 then 1
            when coalesce(kind.moves_ids, ' ') like '% %' and kind.reg_class_id is null then 1
            else 0
        end as assumes_vehicle_class,
        case when kind.process is null then 1 else 0 end as assumes_process,
        kind.assumes_road
    from inventory_kind as kind
    left join summed on kind.kind_key = summed.kind_key
)

select
    kind_key,
    cause,
    {{ assumed_words(kind_defaults) | indent(4) }} as assumed,
    has_exhaust,
    is_mixed,
    tog_per_voc,
{% for name in kind_defaults %}
    assumes_{{ name }}{{ "," if not loop.last }}
{% endfor %}
from judged
