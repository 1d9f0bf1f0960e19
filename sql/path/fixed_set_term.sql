-- One row per set of fixed ratios and pollutant in it that is a ratio to PM, or a rate.
--
-- Commands store this view.
select fixed_set_id, computed.pollutant_order, ratio_to_pm, g_per_mi, g_per_mi_per_odometer_mi
from fixed_set_ratio as fixed
inner join computed_pollutant as computed on fixed.pollutant = computed.pollutant
where ratio_to_pm > 0 or g_per_mi > 0 or g_per_mi_per_odometer_mi > 0
