-- One row per set of fuels and kind in the inventory: the toxics of inventory_kind_ratio, side by side.
{% from "compatibility/macros.jinja" import ratios_and_shifts %}
with {{ ratios_and_shifts() }},

side_by_side as (
    select
        fuel_set,
        kind_key,
        {{ toxics_as_columns("case is_shift when 0 then ratio_to_tog end", "to_tog") | indent(8) }},
        {{ toxics_as_columns("case is_shift when 0 then ratio_to_voc end", "to_voc") | indent(8) }},
        sum(case when is_shift = 1 and pollutant = '{{ toxics[0] }}' then ratio_to_tog + ratio_to_voc else 0 end)
            as shifted_ratio
    from kind_ratio
    group by fuel_set, kind_key
),

needed as (
    select distinct fuel_set, kind_key, has_exhaust from inventory_hydrocarbons where cause is null
)

select
    needed.fuel_set,
    needed.kind_key,
    needed.has_exhaust,
    cast(1 as double) as share,
{% for toxic in toxics %}
    side_by_side.{{ toxic }}_to_tog,
{% if toxic in voc_toxics %}
    side_by_side.{{ toxic }}_to_voc,
{% endif %}
{% endfor %}
    side_by_side.shifted_ratio
from needed
inner join side_by_side on needed.fuel_set = side_by_side.fuel_set and needed.kind_key = side_by_side.kind_key
