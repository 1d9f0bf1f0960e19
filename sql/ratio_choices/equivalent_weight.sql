-- One row per equivalent and pollutant in it, if ratio_option asks for them. They rank cases by
-- toxicity, and are no risks.
--
-- benzene_equivalent  = sum(amount * unit risk / benzene's)
-- acrolein_equivalent = sum(amount * acrolein's reference / reference), over respiratory pollutants   (HEM5)
--
-- Commands store this view.
select
    yardstick.pollutant || '_equivalent' as result_pollutant,
    own.pollutant,
    case
        when yardstick.unit_risk_per_ug_m3 is not null then own.unit_risk_per_ug_m3 / yardstick.unit_risk_per_ug_m3
        when own.target_organs like '%respiratory%' then yardstick.reference_mg_m3 / own.reference_mg_m3
    end as toxicity_weight
from hem_dose_response as yardstick
cross join hem_dose_response as own
where yardstick.pollutant in (select pollutant from project_equivalent) and 1 in (select weighted from ratio_option)
