-- One row per fuel, blend, three-way technology, pollutant and coefficient: the terms
-- behind complex_rate, listed for tracing a number.
with paired as (
    select
        blend.fuel,
        blend.season,
        blend.blend,
        equation.technology,
        equation.pollutant,
        equation.term,
        equation.listed_for,
        equation.coefficient,
        case equation.term
{% for term in complex_terms %}
            when '{{ term }}' then blend.{{ term }}_change
{% endfor %}
        end as change
    from complex_change as blend
    cross join complex_coefficient as equation
)

select paired.*, {{ contribution("coefficient", "change") }} as contribution from paired
