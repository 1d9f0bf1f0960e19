-- One row per fuel and exhaust technology: the toxics that follow the fuel, side by side, before
-- the off-cycle factor. Three-way technologies are ratios to VOC, the others to TOG.
--
-- ratio = sum of its blends' parts   (MOBILE6.2.03)
--
-- Commands store this view.
select
    fuel,
    season,
    technology,
{% for toxic in fitted_toxics %}
    sum({{ toxic }}_of_blend) as {{ toxic }}_ratio{{ "," if not loop.last }}
{% endfor %}
from blend_contribution
group by fuel, season, technology
