-- One row per engine example in the NCHRP report: its test result as a rate per mile.
--
-- g/mi = g/bhp-hr * bhp-hr/mi   (NCHRP 2004, section 3)
select *, g_per_bhp_hr * bhp_hr_per_mi as g_per_mi from nchrp_engine_conversion
