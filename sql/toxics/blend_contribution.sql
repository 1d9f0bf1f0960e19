-- One row per fuel, blend and exhaust technology: the blend's part of each toxic's ratio.
--
-- part = blend's share * blend's ratio   (MOBILE6.2.03)
select
    fuel,
    season,
    blend,
    share,
    technology,
    voc_mg_per_mi,
{% for toxic in fitted_toxics %}
    share * {{ toxic }}_ratio as {{ toxic }}_of_blend{{ "," if not loop.last }}
{% endfor %}
from blend_ratio
