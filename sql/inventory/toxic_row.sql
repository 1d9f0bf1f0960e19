-- One row per row of hydrocarbons that has toxics: all side by side, in its unit.
--
-- toxic = TOG * ratio to TOG + VOC * ratio to VOC   (EPA 2002, Equation 2)
select
    listed.*,
{% for toxic in toxics %}
    {{ emitted(toxic, "used_tog", "counted_voc") }} as {{ toxic }}_emissions{{ "," if not loop.last }}
{% endfor %}
from hydrocarbon_row as listed
cross join mix_ratio as ratio
where {{ agree("listed", "ratio", ["fuel", "season", "mix_id"], hashed is defined) }}
