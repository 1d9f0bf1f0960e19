-- One row per fuel and exhaust technology: five toxics side by side, before the off-cycle
-- factor. Three-way technologies are ratios to VOC, the others to TOG.
--
-- ratio = sum(blend's share * blend's ratio)   (MOBILE6.2.03)
select
    fuel,
    season,
    technology,
    sum(share * benzene_ratio) as benzene_ratio,
    sum(share * butadiene_ratio) as butadiene_ratio,
    sum(share * formaldehyde_ratio) as formaldehyde_ratio,
    sum(share * acetaldehyde_ratio) as acetaldehyde_ratio,
    sum(share * mtbe_ratio) as mtbe_ratio
from blend_ratio
group by fuel, season, technology
