-- One row per scenario, fuel and model year: the light-duty exhaust and permeation factors.
--
-- factor = sum(share * numerator / denominator)   (CRC 2012, section 3.2)
--
-- Commands store this view.
select
    scenario,
    fuel,
    season,
    model_year,
    sum(share * case when has_ether = 1 then 1 else tog_numerator / tog_denominator end)
        as tog_factor,
    sum(share * case when has_ether = 1 then 1 else voc_numerator / voc_denominator end)
        as voc_factor,
    sum(share * case when has_ether = 1 then 1 else co_numerator / co_denominator end)
        as co_factor,
    sum(share * case when has_ether = 1 then 1 else nox_numerator / nox_denominator end)
        as nox_factor,
    sum(share * case when has_ether = 1 then 1 else pm_numerator / pm_denominator end)
        as pm_factor,
    sum(share * permeation_numerator / permeation_denominator) as permeation_factor,
    max(exhaust_extrapolated) as exhaust_extrapolated,
    max(permeation_extrapolated) as permeation_extrapolated
from ethanol_fraction
group by scenario, fuel, season, model_year
