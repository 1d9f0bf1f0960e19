-- One row per fuel of the EPA report's appendix, under its name <area>-<year>.
select
    area.area || '-' || cast(appendix.year as text) as fuel,
    appendix.season,
    area.area,
    appendix.area_name,
    appendix.year,
    appendix.rvp_psi,
    appendix.aromatics_vol_pct,
    appendix.olefins_vol_pct,
    appendix.benzene_vol_pct,
    appendix.e200_pct,
    appendix.e300_pct,
    appendix.mtbe_vol_pct,
    appendix.etbe_vol_pct,
    appendix.ethanol_vol_pct,
    appendix.tame_vol_pct,
    appendix.sulfur_ppm
from epa_appendix_fuel as appendix
inner join area on appendix.area_code = area.area_code
