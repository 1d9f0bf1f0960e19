-- One row per scenario, pair of formulations and model year: the numerator and denominator
-- of each exhaust factor and of the permeation factor   (CRC 2012, Equations 1 and 6).
--
-- MOVES2010a corrects HC and NOx only to model year 2003, and PM never. CO weighs normal and
-- high emitters by age. Where has_ether is 1 the exhaust factor is 1 instead.
with effect as (
    select * from exhaust_effect
)

select
    pair.scenario,
    pair.fuel,
    pair.season,
    pair.default_id,
    pair.scenario_id,
    pair.share,
    pair.has_ether,
    asked.model_year,
    other.epact_tog_effect as tog_numerator,
    case when asked.moves_corrects_hc_nox = 1 then own.moves_nmhc_effect else 1 end
    * own.moves_tog_per_nmhc_effect as tog_denominator,
    other.epact_voc_effect as voc_numerator,
    case when asked.moves_corrects_hc_nox = 1 then own.moves_nmhc_effect else 1 end
    * own.moves_voc_per_nmhc_effect as voc_denominator,
    other.epact_co_effect as co_numerator,
    (1 - asked.high_emitter_share) * own.moves_normal_co_effect
    + asked.high_emitter_share * own.moves_high_co_effect as co_denominator,
    other.epact_nox_effect as nox_numerator,
    case when asked.moves_corrects_hc_nox = 1 then own.moves_nox_effect else 1 end
        as nox_denominator,
    other.epact_pm_effect as pm_numerator,
    1 as pm_denominator,
    case when pair.scenario_ethanol_vol_pct > 0 then asked.ethanol_permeation_factor else 1 end
        as permeation_numerator,
    case
        when pair.default_ethanol_vol_pct > 0 then constant.moves_permeation_factor
        else cast(1 as double)
    end as permeation_denominator,
    other.extrapolated * (1 - pair.has_ether) as exhaust_extrapolated,
    case
        when
            pair.scenario_ethanol_vol_pct
            > constant.highest_ethanol_vol_pct + limits.rounding_slack then 1
        else 0
    end as permeation_extrapolated
from scenario_pair as pair
inner join effect as own on pair.default_id = own.formulation_id
inner join effect as other on pair.scenario_id = other.formulation_id
inner join ethanol_model_year as asked on pair.scenario = asked.scenario
cross join crc_constant as constant
cross join project_limit as limits
