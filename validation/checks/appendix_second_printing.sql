-- All numbers of the 150 appendix fuels agree with their second printing.
--
-- EPA 2002, Appendix; NCHRP 2004, Appendix A
with both_printings as (
    select * from epa_appendix_fuel
    union all
    select * from nchrp_appendix_fuel
)

select area_code, year, season
from both_printings
group by
    area_code, year, season, rvp_psi, aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct,
    sulfur_ppm, e200_pct, e300_pct, mtbe_vol_pct, etbe_vol_pct, ethanol_vol_pct, tame_vol_pct,
    oxygen_wt_pct
having count(*) <> 2
