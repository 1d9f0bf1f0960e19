-- One row per set of fixed ratios and pollutant in it.
--
-- Commands store this view.
select distinct fixed_set_id, pollutant, ratio_to_{{ bases | join(", ratio_to_") }}
from fixed_ratio_band
