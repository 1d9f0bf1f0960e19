-- One row per row of the inventory that the method covers: its toxics side by side, in its unit.
--
-- toxic = TOG * ratio to TOG + VOC * ratio to VOC   (EPA 2002, Equation 2)
select
    listed.row_id,
{% for name in all_dimensions %}
    {{ "ratio" if name in split | default([]) else "listed" }}.{{ name }},
{% endfor %}
{% for name in split | default([]) if name not in all_dimensions %}
    ratio.{{ name }},
{% endfor %}
    listed.assumed,
    ratio.has_exhaust,
    ratio.share,
    used_voc * shifted_ratio as shifted_emissions,
{% for toxic in toxics %}
    {{ emitted(toxic, "scaled_tog", "used_voc") }} as {{ toxic }}_emissions,
    listed.{{ toxic }}_reported{{ "," if not loop.last }}
{% endfor %}
from inventory_use as listed
inner join inventory_ratio as ratio on listed.fuel_set = ratio.fuel_set and listed.kind_key = ratio.kind_key
where listed.cause is null
