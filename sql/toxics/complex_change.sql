-- One row per fuel and blend: how far each Complex Model term lies from its value for the
-- season's baseline gasoline.
--
-- A term is (variable - center), or the product of two such; in a first-order change the
-- center cancels. Sulfur is fixed, as its effect is already in the hydrocarbons.
--
-- Commands store this view.
with seasonal as (
    select
        season.season,
        model_variable.variable,
        model_variable.center,
        case season.season
            when 'summer' then model_variable.summer_baseline else model_variable.winter_baseline
        end as baseline
    from mobile6_complex_variable as model_variable
    cross join season
),

baseline as (
    select
        season,
        max(case when variable = 'oxygen' then baseline end) as oxygen,
        max(case when variable = 'sulfur' then baseline end) as sulfur,
        max(case when variable = 'rvp' then baseline end) as rvp,
        max(case when variable = 'e200' then baseline end) as e200,
        max(case when variable = 'e300' then baseline end) as e300,
        max(case when variable = 'aromatics' then baseline end) as aromatics,
        max(case when variable = 'olefins' then baseline end) as olefins,
        max(case when variable = 'benzene' then baseline end) as benzene,
        max(case when variable = 'mtbe_oxygen' then baseline end) as mtbe_oxygen,
        max(case when variable = 'etbe_oxygen' then baseline end) as etbe_oxygen,
        max(case when variable = 'ethanol_oxygen' then baseline end) as ethanol_oxygen,
        max(case when variable = 'e200' then center end) as e200_center,
        max(case when variable = 'e300' then center end) as e300_center,
        max(case when variable = 'aromatics' then center end) as aromatics_center
    from seasonal
    group by season
)

-- Distinct removes no row; it keeps SQLite from working each one out again in later joins.
select distinct
    blend.fuel,
    blend.season,
    blend.blend,
    blend.share,
    blend.mtbe_oxygen_wt_pct,
    blend.oxygen_wt_pct - baseline.oxygen as oxygen_change,
    constant.complex_sulfur_ppm - baseline.sulfur as sulfur_change,
    blend.effective_rvp_psi - baseline.rvp as rvp_change,
    blend.e200_pct - baseline.e200 as e200_change,
    blend.e300_pct - baseline.e300 as e300_change,
    blend.aromatics_vol_pct - baseline.aromatics as aromatics_change,
    blend.olefins_vol_pct - baseline.olefins as olefins_change,
    blend.benzene_vol_pct - baseline.benzene as benzene_change,
    blend.mtbe_oxygen_wt_pct - baseline.mtbe_oxygen as mtbe_oxygen_change,
    blend.etbe_oxygen_wt_pct - baseline.etbe_oxygen as etbe_oxygen_change,
    blend.ethanol_oxygen_wt_pct - baseline.ethanol_oxygen as ethanol_oxygen_change,
    (blend.e200_pct - e200_center) * (blend.e200_pct - e200_center)
    - (baseline.e200 - e200_center) * (baseline.e200 - e200_center) as e200_e200_change,
    (blend.e300_pct - e300_center) * (blend.e300_pct - e300_center)
    - (baseline.e300 - e300_center) * (baseline.e300 - e300_center) as e300_e300_change,
    (blend.e300_pct - e300_center) * (blend.aromatics_vol_pct - aromatics_center)
    - (baseline.e300 - e300_center) * (baseline.aromatics - aromatics_center)
        as e300_aromatics_change
from blend_property as blend
inner join baseline on blend.season = baseline.season
cross join mobile6_toxics_constant as constant
