-- One row per row of inventory_row that has VOC or TOG: its fuels, what was assumed for it, or why
-- it is left out. A total that stands beside its own modes gives way to them.
{% set others = filled | default(all_dimensions) | reject("eq", "mode") | list %}
with place as (
    select distinct place_key, fuel_set, assumed from inventory_fuel
),

with_hydrocarbons as (
    select
        listed.*,
{% if "mode" in filled | default(all_dimensions) %}
        case when mode is null and count(mode) over (partition by {{ others | join(", ") }}) > 0 then 1 else 0 end
{% else %}
        0
{% endif %}
            as is_superseded
    from inventory_row as listed
    where coalesce(voc, tog) is not null
)

select
    listed.*,
    place.fuel_set,
    case
        when listed.is_superseded = 1 then 'totals beside their modes'
        else coalesce(kind.cause, case when place.place_key is null then 'no fuel for its place and month' end)
    end as cause,
    kind.assumed || case when tog is null then 'tog ' when voc is null then 'voc ' else '' end || place.assumed
        as assumed,
    kind.has_exhaust,
    kind.is_mixed,
    coalesce(voc, tog / kind.tog_per_voc) as used_voc,
    -- Ratios to TOG already hold the default TOG per VOC, so a given TOG is scaled back by it.
    coalesce(tog / kind.tog_per_voc, voc) as scaled_tog
from with_hydrocarbons as listed
inner join inventory_treatment as kind on listed.kind_key = kind.kind_key
left join place on listed.place_key = place.place_key
