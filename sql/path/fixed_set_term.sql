-- One row per set of fixed ratios and pollutant in it that is a ratio to PM, or a rate.
--
-- Commands store this view.
select
    fixed_set_id,
    counted.pollutant_order,
    sum(toxicity_weight * ratio_to_pm) as ratio_to_pm,
    sum(toxicity_weight * g_per_mi) as g_per_mi,
    sum(toxicity_weight * g_per_mi_per_odometer_mi) as g_per_mi_per_odometer_mi
from fixed_set_ratio as fixed
inner join counted_pollutant as counted on fixed.pollutant = counted.pollutant
where ratio_to_pm > 0 or g_per_mi > 0 or g_per_mi_per_odometer_mi > 0
group by fixed_set_id, counted.pollutant_order
