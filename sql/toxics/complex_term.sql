-- One row per fuel, blend, three-way technology, pollutant and coefficient: the terms
-- behind complex_rate, listed for tracing a number.
with paired as (
    select
        blend.fuel,
        blend.season,
        blend.blend,
        listed.technology,
        listed.pollutant,
        listed.term,
        listed.listed_for,
        listed.coefficient,
        case listed.term
{% for term in complex_terms %}
            when '{{ term }}' then blend.{{ term }}_change
{% endfor %}
        end as change
    from complex_change as blend
    cross join complex_coefficient as listed
)

select paired.*, {{ contribution("coefficient", "change") }} as contribution from paired
