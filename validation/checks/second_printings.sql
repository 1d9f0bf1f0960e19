-- The acrolein ratios, off-cycle factors and particle sizes agree with their second printings.
--
-- EPA 2002, Tables 2.4 and 2.5; NCHRP 2004, Tables 1-1, 3-6, 4-3 and 4-4
select vehicle_category as unmatched
from (
    select vehicle_category, ratio from epa_acrolein where pollutant = 'acrolein'
    union all select * from nchrp_table_4_3
) as acrolein
group by vehicle_category, ratio
having count(*) <> 2
union all
select pollutant
from (select * from epa_off_cycle union all select * from nchrp_table_4_4) as off_cycle
group by pollutant, normal_emitter_factor, high_emitter_factor
having count(*) <> 2
union all
select emission_source
from (select * from nchrp_size_comparison union all select * from nchrp_table_1_1) as sizes
group by line, emission_source, pm10_fraction, pm25_fraction, under_1_um_fraction, pm25_per_pm10
having count(*) <> 2
