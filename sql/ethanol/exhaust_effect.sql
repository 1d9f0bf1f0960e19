-- One row per formulation: its exhaust relative to the reference gasoline, by the EPAct
-- models (the numerator of CRC Equation 1) and by MOVES2010a's (the denominator's parts).
--
-- TOG is NMOG + CH4, and VOC is NMOG. MOVES turns NMHC into TOG and VOC by
-- (intercept + slope * oxygen) / intercept   (CRC 2012, Equations 4 and 5).
--
-- Commands store this view.
with rate as (
    select
        formulation_id,
        sum(case when family = 'epact' and model in ('nmog', 'ch4') then rate end) as tog,
        sum(case when family = 'epact' and model = 'nmog' then rate end) as voc,
        sum(case when family = 'epact' and model = 'co' then rate end) as co,
        sum(case when family = 'epact' and model = 'nox' then rate end) as nox,
        sum(case when family = 'epact' and model = 'pm' then rate end) as pm,
        avg(case when family = 'nmhc' then rate end) as moves_nmhc,
        avg(case when family = 'nox' then rate end) as moves_nox,
        sum(case when family = 'co' and model = 'model_1' then rate end) as moves_co_1,
        sum(case when family = 'co' and model = 'model_4' then rate end) as moves_co_4,
        sum(case when family = 'co' and model = 'model_10' then rate end) as moves_co_10
    from exhaust_model_rate
    group by formulation_id
),

own as (
    select blended.*, rate.tog, rate.voc, rate.co, rate.nox, rate.pm,
        rate.moves_nmhc, rate.moves_nox, rate.moves_co_1, rate.moves_co_4, rate.moves_co_10
    from exhaust_formulation as blended
    inner join rate on blended.formulation_id = rate.formulation_id
)

select
    own.formulation_id,
    own.role,
    own.fuel,
    own.season,
    own.row_in_fuel,
    own.blend,
    own.share,
    own.has_ether,
    own.tog / reference.tog as epact_tog_effect,
    own.voc / reference.voc as epact_voc_effect,
    own.co / reference.co as epact_co_effect,
    own.nox / reference.nox as epact_nox_effect,
    own.pm / reference.pm as epact_pm_effect,
    own.moves_nmhc / reference.moves_nmhc as moves_nmhc_effect,
    own.moves_nox / reference.moves_nox as moves_nox_effect,
    constant.co_model_1_weight * own.moves_co_1 / reference.moves_co_1
    + constant.co_model_4_weight * own.moves_co_4 / reference.moves_co_4
        as moves_normal_co_effect,
    own.moves_co_10 / reference.moves_co_10 as moves_high_co_effect,
    (constant.tog_intercept + constant.tog_per_oxygen * own.ethanol_oxygen_wt_pct)
    / constant.tog_intercept as moves_tog_per_nmhc_effect,
    (constant.voc_intercept + constant.voc_per_oxygen * own.ethanol_oxygen_wt_pct)
    / constant.voc_intercept as moves_voc_per_nmhc_effect,
    case
        when
            own.rvp_psi > constant.highest_rvp_psi + limits.rounding_slack
            or own.t90_f > constant.highest_t90_f + limits.rounding_slack
            or own.ethanol_vol_pct > constant.highest_ethanol_vol_pct + limits.rounding_slack
            then 1
        else 0
    end as extrapolated
from own
inner join own as reference on reference.role = 'reference'
cross join crc_constant as constant
cross join project_limit as limits
