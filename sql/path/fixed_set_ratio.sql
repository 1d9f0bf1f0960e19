-- One row per set of fixed ratios and pollutant in it.
--
-- Commands store this view.
select distinct fixed_set_id, pollutant, ratio_to_tog, ratio_to_voc, ratio_to_pm, g_per_mi, g_per_mi_per_odometer_mi
from fixed_ratio_band
