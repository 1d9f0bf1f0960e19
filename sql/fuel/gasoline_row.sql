-- One row per listed row of a gasoline: your fuels, the ethanol scenarios and the
-- MOVES reference, with the missing distillation figure derived and market shares rescaled.
--
-- T50 = a * (b - E200), T90 = c * (d - E300)   (CRC 2012, section 2.2)
-- Shares that do not sum to 1 leave the weight empty, and with it every result.
--
-- Commands store this view.
{% from "fuel/macros.jinja" import e200_of, e300_of %}
with given as (
    select
        'fuel' as role, fuel, season, market_share, rvp_psi, sulfur_ppm,
        aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct, e200_pct, e300_pct, t50_f, t90_f,
        mtbe_vol_pct, etbe_vol_pct, ethanol_vol_pct, tame_vol_pct,
        mtbe_share, etbe_share, ethanol_share, tame_share, min_temp_f, max_temp_f, rvp_waiver
    from fuel
    union all
    select
        'scenario', fuel, season, market_share, rvp_psi, sulfur_ppm,
        aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct, e200_pct, e300_pct, t50_f, t90_f,
        mtbe_vol_pct, etbe_vol_pct, ethanol_vol_pct, tame_vol_pct,
        mtbe_share, etbe_share, ethanol_share, tame_share, min_temp_f, max_temp_f, rvp_waiver
    from ethanol_scenario
    union all
    select
        'reference', 'moves-reference', 'summer', null, rvp_psi, sulfur_ppm,
        aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct, e200_pct, e300_pct, null, null,
        mtbe_vol_pct, etbe_vol_pct, ethanol_vol_pct, tame_vol_pct,
        null, null, null, null, null, null, null
    from crc_reference_gasoline
),

totalled as (
    select
        given.*,
        row_number() over (
            partition by role, fuel, season
            order by market_share, rvp_psi, aromatics_vol_pct, ethanol_vol_pct
        ) as row_in_fuel,
        sum(coalesce(market_share, 1)) over (partition by role, fuel, season) as total_share
    from given
)

select
    totalled.role,
    totalled.fuel,
    totalled.season,
    totalled.row_in_fuel,
    totalled.market_share,
    case
        when abs(totalled.total_share - 1) <= limits.share_tolerance + limits.rounding_slack
            then coalesce(totalled.market_share, 1) / totalled.total_share
    end as weight,
    totalled.rvp_psi,
    totalled.sulfur_ppm,
    totalled.aromatics_vol_pct,
    totalled.olefins_vol_pct,
    totalled.benzene_vol_pct,
    coalesce(
        nullif(totalled.e200_pct, 0),
        {{ e200_of("totalled.t50_f") }}
    ) as e200_pct,
    coalesce(
        totalled.e300_pct, {{ e300_of("totalled.t90_f") }}
    ) as e300_pct,
    coalesce(
        totalled.t50_f, curve.t50_per_e200 * (curve.t50_e200_offset_pct - totalled.e200_pct)
    ) as t50_f,
    coalesce(
        totalled.t90_f, curve.t90_per_e300 * (curve.t90_e300_offset_pct - totalled.e300_pct)
    ) as t90_f,
    coalesce(totalled.mtbe_vol_pct, 0) as mtbe_vol_pct,
    coalesce(totalled.etbe_vol_pct, 0) as etbe_vol_pct,
    coalesce(totalled.ethanol_vol_pct, 0) as ethanol_vol_pct,
    coalesce(totalled.tame_vol_pct, 0) as tame_vol_pct,
    totalled.mtbe_share,
    totalled.etbe_share,
    totalled.ethanol_share,
    totalled.tame_share,
    totalled.min_temp_f,
    totalled.max_temp_f,
    coalesce(totalled.rvp_waiver, 0) as rvp_waiver
from totalled
cross join crc_distillation_equation as curve
cross join project_limit as limits
