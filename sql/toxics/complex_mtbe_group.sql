-- One row per fuel, blend and three-way technology: its VOC rate and, where the technology
-- has an MTBE equation of its own, that equation's ratio.
--
-- c     = 5.5 * MTBE oxygen - center
-- ratio = max(0, exp(intercept + linear * c + quadratic * c^2) - offset) / (1000 * HC g/mi)
with centered as (
    select
        voc.*,
        constant.mtbe_offset_mg_per_mi,
        constant.mtbe_vol_per_oxygen * voc.mtbe_oxygen_wt_pct - constant.mtbe_center_vol_pct
            as centered_mtbe_vol_pct
    from complex_rate as voc
    cross join mobile6_toxics_constant as constant
    where voc.pollutant = 'voc'
),

fitted as (
    select
        centered.*,
        equation.hc_g_per_mi,
        exp(
            equation.intercept
            + equation.linear * centered_mtbe_vol_pct
            + equation.quadratic * centered_mtbe_vol_pct * centered_mtbe_vol_pct
        ) - mtbe_offset_mg_per_mi as mtbe_mg_per_mi
    from centered
    left join mobile6_mtbe_coefficient as equation on centered.technology = equation.technology
)

select
    fuel,
    season,
    blend,
    share,
    technology,
    rate_mg_per_mi as voc_mg_per_mi,
    centered_mtbe_vol_pct,
    case when mtbe_mg_per_mi < 0 then 0 else mtbe_mg_per_mi end / (1000 * hc_g_per_mi) as ratio
from fitted
