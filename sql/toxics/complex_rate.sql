-- One row per fuel, blend, three-way technology and pollutant: the Complex Model's rate.
--
-- rate = base rate * exp(sum(coefficient * change from baseline))   (MOBILE6.2.03)
with equation as (
    select
        pollutant,
        technology,
        base_mg_per_mi,
        sum(case when term = 'oxygen' then coefficient else 0 end) as oxygen,
        sum(case when term = 'sulfur' then coefficient else 0 end) as sulfur,
        sum(case when term = 'rvp' then coefficient else 0 end) as rvp,
        sum(case when term = 'e200' then coefficient else 0 end) as e200,
        sum(case when term = 'e300' then coefficient else 0 end) as e300,
        sum(case when term = 'aromatics' then coefficient else 0 end) as aromatics,
        sum(case when term = 'olefins' then coefficient else 0 end) as olefins,
        sum(case when term = 'benzene' then coefficient else 0 end) as benzene,
        sum(case when term = 'mtbe_oxygen' then coefficient else 0 end) as mtbe_oxygen,
        sum(case when term = 'etbe_oxygen' then coefficient else 0 end) as etbe_oxygen,
        sum(case when term = 'ethanol_oxygen' then coefficient else 0 end) as ethanol_oxygen,
        sum(case when term = 'e200_e200' then coefficient else 0 end) as e200_e200,
        sum(case when term = 'e300_e300' then coefficient else 0 end) as e300_e300,
        sum(case when term = 'e300_aromatics' then coefficient else 0 end) as e300_aromatics
    from complex_coefficient
    group by pollutant, technology, base_mg_per_mi
)

select
    blend.fuel,
    blend.season,
    blend.blend,
    blend.share,
    blend.mtbe_oxygen_wt_pct,
    equation.technology,
    equation.pollutant,
    equation.base_mg_per_mi,
    equation.base_mg_per_mi * exp(
        equation.oxygen * blend.oxygen_change
        + equation.sulfur * blend.sulfur_change
        + equation.rvp * blend.rvp_change
        + equation.e200 * blend.e200_change
        + equation.e300 * blend.e300_change
        + equation.aromatics * blend.aromatics_change
        + equation.olefins * blend.olefins_change
        + equation.benzene * blend.benzene_change
        + equation.mtbe_oxygen * blend.mtbe_oxygen_change
        + equation.etbe_oxygen * blend.etbe_oxygen_change
        + equation.ethanol_oxygen * blend.ethanol_oxygen_change
        + equation.e200_e200 * blend.e200_e200_change
        + equation.e300_e300 * blend.e300_e300_change
        + equation.e300_aromatics * blend.e300_aromatics_change
    ) as rate_mg_per_mi
from complex_change as blend
cross join equation
