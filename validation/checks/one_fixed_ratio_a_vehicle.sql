-- No two rows of the sources of ratios give one pollutant for the same class, process and model year.
--
-- mobiletox's own rule, as only one of them could apply
select vehicle_class, process, first_model_year, pollutant
from fixed_ratio_band
group by vehicle_class, process, first_model_year, pollutant
having count(*) > 1
