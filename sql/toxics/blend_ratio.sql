-- One row per fuel, blend and exhaust technology: the toxics that follow the fuel, side by side.
-- The Complex Model's are ratios to VOC, the others to TOG.
--
-- The formula is computed_blend_ratio. A fuel that is unchanged since the build is read, and any
-- other is computed.
--
-- Commands store this view.
select
    fuel,
    season,
    blend,
    share,
    technology,
    voc_mg_per_mi,
{% for toxic in fitted_toxics %}
    {{ toxic }}_ratio{{ "," if not loop.last }}
{% endfor %}
from stored_blend_ratio
where fuel in (select fuel from ready_fuel inner join fuel using (fuel))
union all
select * from live_blend_ratio
