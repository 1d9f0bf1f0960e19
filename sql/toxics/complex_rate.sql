-- One row per fuel, blend, three-way technology and pollutant: the Complex Model's rate.
--
-- rate = base rate * exp(sum(coefficient * change from baseline))   (MOBILE6.2.03)
with equation as (
    select
        pollutant,
        technology,
        base_mg_per_mi,
{% for term in complex_terms %}
        sum(case when term = '{{ term }}' then coefficient else 0 end) as {{ term }}{{ "," if not loop.last }}
{% endfor %}
    from complex_coefficient
    group by pollutant, technology, base_mg_per_mi
)

select
    blend.fuel,
    blend.season,
    blend.blend,
    blend.share,
    blend.mtbe_oxygen_wt_pct,
    equation.technology,
    equation.pollutant,
    equation.base_mg_per_mi,
    equation.base_mg_per_mi * exp(
{% for term in complex_terms %}
        {{ "+ " if not loop.first }}{{ contribution("equation." ~ term, "blend.%s_change" % term) }}
{% endfor %}
    ) as rate_mg_per_mi
from complex_change as blend
cross join equation
