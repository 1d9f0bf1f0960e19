-- One row per fuel so far from any real gasoline that an equation gives a ratio above 1.
-- Commands refuse such a fuel.
--
-- Commands store this view.
with exhaust as (
    select
        fuel,
        season,
{% for toxic in fitted_toxics %}
        max({{ toxic }}_ratio) as {{ toxic }}{{ "," if not loop.last }}
{% endfor %}
    from technology_ratio
    group by fuel, season
),

highest as (
    select
        fuel,
        season,
        pollutant,
        {{ of_toxic("pollutant", "*", fitted_toxics) | indent(4) }} as ratio
    from exhaust
    cross join toxic
    union all
    select fuel, season, pollutant, ratio from evaporative_ratio
)

select
    'fuel' as role,
    fuel,
    season,
    cast(null as text) as column_name,
    max(ratio) as value,
    'a fuel whose ratios are at most 1; this is its ratio for ' || pollutant as allowed
from highest
where ratio > 1
group by fuel, season, pollutant
