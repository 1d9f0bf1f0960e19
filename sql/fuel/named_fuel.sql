-- One row per published fuel that a command takes by name: those of the EPA appendix, under each
-- year that they stand for, and the NCHRP report's New York fuel.
{% set properties = "rvp_psi, aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct, e200_pct, e300_pct" %}
select
    area || '-' || cast(used.year as text) as fuel,
    season,
    area,
    used.year,
    {{ properties }},
    mtbe_vol_pct, etbe_vol_pct, ethanol_vol_pct, tame_vol_pct, sulfur_ppm,
    cast(null as double) as min_temp_f,
    cast(null as double) as max_temp_f
from published_fuel as appendix
inner join epa_fuel_year as used on appendix.year = used.listed_year
union all
select
    fuel,
    season,
    substr(fuel, 1, length(fuel) - 5),
    cast(substr(fuel, length(fuel) - 3) as integer),
    {{ properties }},
    mtbe_vol_pct, 0, 0, 0, sulfur_ppm,
    min_temp_f,
    max_temp_f
from nchrp_new_york_fuel
