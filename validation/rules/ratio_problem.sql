-- One row per fuel so far from any real gasoline that an equation gives a ratio above 1.
-- Commands refuse such a fuel.
with highest as (
    select fuel, season, 'benzene' as pollutant, max(benzene_ratio) as ratio
    from technology_ratio group by fuel, season
    union all
    select fuel, season, 'butadiene', max(butadiene_ratio)
    from technology_ratio group by fuel, season
    union all
    select fuel, season, 'formaldehyde', max(formaldehyde_ratio)
    from technology_ratio group by fuel, season
    union all
    select fuel, season, 'acetaldehyde', max(acetaldehyde_ratio)
    from technology_ratio group by fuel, season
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
