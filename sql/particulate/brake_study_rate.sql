-- One row per brake wear estimate that the NCHRP report quotes for comparison.
--
-- g/mi = wear * airborne share, or mass per stop * stops per mile   (NCHRP 2004, section 3)
select
    vehicle_category,
    method,
    coalesce(wear_mg_per_mi * airborne_share, airborne_mg_per_stop * stops_per_mi) / 1000
        as g_per_mi,
    printed_g_per_mi
from nchrp_brake_study
