-- One row per fuel and blend: every value that the exhaust equations read.
select
    blend.fuel,
    blend.season,
    blend.blend,
    blend.share,
    blend.oxygen_wt_pct,
    case when blend.blend = 'mtbe' then blend.oxygen_wt_pct else 0 end as mtbe_oxygen_wt_pct,
    case when blend.blend = 'etbe' then blend.oxygen_wt_pct else 0 end as etbe_oxygen_wt_pct,
    case when blend.blend = 'ethanol' then blend.oxygen_wt_pct else 0 end
        as ethanol_oxygen_wt_pct,
    base.effective_rvp_psi,
    base.aromatics_vol_pct,
    base.olefins_vol_pct,
    base.benzene_vol_pct,
    base.e200_pct,
    base.e300_pct
from fuel_blend as blend
inner join effective_rvp as base on blend.fuel = base.fuel and blend.season = base.season
