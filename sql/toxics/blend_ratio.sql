-- One row per fuel, blend and exhaust technology: five toxics side by side. Three-way
-- technologies are ratios to VOC, the others to TOG.
select
    fuel,
    season,
    blend,
    share,
    technology,
    voc_mg_per_mi,
    benzene_ratio,
    butadiene_ratio,
    formaldehyde_ratio,
    acetaldehyde_ratio,
    mtbe_ratio
from complex_ratio
union all
select
    fuel,
    season,
    blend,
    max(share),
    technology,
    null,
    sum(case when pollutant = 'benzene' then ratio end),
    sum(case when pollutant = 'butadiene' then ratio end),
    sum(case when pollutant = 'formaldehyde' then ratio end),
    sum(case when pollutant = 'acetaldehyde' then ratio end),
    sum(case when pollutant = 'mtbe' then ratio else 0 end)
from older_ratio
group by fuel, season, blend, technology
