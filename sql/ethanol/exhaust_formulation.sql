-- One row per formulation of a default fuel, a scenario or the reference gasoline: the
-- variables that the exhaust models read. RVP is as given, without weathering.
--
-- Commands store this view.
select
    cast(row_number() over (order by role, fuel, season, row_in_fuel, blend) as bigint) as formulation_id,
    role,
    fuel,
    season,
    row_in_fuel,
    blend,
    share,
    case when blend in ('plain', 'ethanol') then 0 else 1 end as has_ether,
    case when blend = 'ethanol' then oxygenate_vol_pct else 0 end as ethanol_vol_pct,
    case when blend = 'ethanol' then oxygen_wt_pct else 0 end as ethanol_oxygen_wt_pct,
    rvp_psi,
    sulfur_ppm,
    aromatics_vol_pct,
    olefins_vol_pct,
    e200_pct,
    e300_pct,
    t50_f,
    t90_f
from formulation
