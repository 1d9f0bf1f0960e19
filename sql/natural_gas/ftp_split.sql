-- One row per row of ftp_split_input: a light-duty natural gas vehicle's test rate at a
-- mileage, split into running and start emissions.
--
-- FTP = zero-mile level + deterioration * miles / 10,000; each part = FTP * its factor
-- (NCHRP 2004, section 5)
with aged as (
    select
        pollutant,
        odometer_mi,
        zero_mile_g_per_mi + deterioration_g_per_mi_per_10k_mi * odometer_mi / 10000
            as ftp_g_per_mi
    from ftp_split_input
)

select
    aged.pollutant,
    aged.odometer_mi,
    aged.ftp_g_per_mi,
    aged.ftp_g_per_mi * factor.running_factor as running_g_per_mi,
    aged.ftp_g_per_mi * factor.start_factor as start_g_per_start
from aged
inner join nchrp_ftp_split as factor on aged.pollutant = factor.pollutant
