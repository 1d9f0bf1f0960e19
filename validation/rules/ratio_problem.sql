-- One row per fuel so far from any real gasoline that an equation gives a ratio above 1.
-- Commands refuse such a fuel.
with exhaust as (
    select
        fuel,
        season,
        max(benzene_ratio) as benzene,
        max(butadiene_ratio) as butadiene,
        max(formaldehyde_ratio) as formaldehyde,
        max(acetaldehyde_ratio) as acetaldehyde,
        max(mtbe_ratio) as mtbe
    from technology_ratio
    group by fuel, season
),

highest as (
    select
        fuel,
        season,
        pollutant,
        case pollutant
            when 'benzene' then benzene
            when 'butadiene' then butadiene
            when 'formaldehyde' then formaldehyde
            when 'acetaldehyde' then acetaldehyde
            when 'mtbe' then mtbe
        end as ratio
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
