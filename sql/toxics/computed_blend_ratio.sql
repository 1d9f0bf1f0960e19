-- One row per row of blend_ratio, computed from the equations whether or not it is stored.
--
-- An oxygenate without an equation is not emitted. Any other toxic without one stays empty.
{% set oxygenates = names_in("mobile6_oxygenate", "oxygenate") %}
with older as (
    select
        fuel,
        season,
        blend,
        max(share) as share,
        technology,
        cast(null as double) as voc_mg_per_mi,
{% for toxic in fitted_toxics %}
        sum(case when pollutant = '{{ toxic }}' then ratio{{ " else 0" if toxic in oxygenates }} end) as {{ toxic }}_ratio{{ "," if not loop.last }}
{% endfor %}
    from older_ratio
    group by fuel, season, blend, technology
)

select
    fuel,
    season,
    blend,
    complex_ratio.share,
    technology,
    complex_ratio.voc_mg_per_mi,
{% for toxic in fitted_toxics %}
    {{ "complex_ratio" if toxic in voc_toxics else "older" }}.{{ toxic }}_ratio{{ "," if not loop.last }}
{% endfor %}
from complex_ratio
{% if fitted_toxics | reject("in", voc_toxics) | list %}
left join older using (fuel, season, blend, technology)
{% endif %}
union all
select * from older where technology not in (select technology from mobile6_complex_base_rate)
