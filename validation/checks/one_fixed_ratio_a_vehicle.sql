-- No two rows of the sources of ratios give one pollutant for the same class, process and model year, and
-- each has a known basis.
--
-- mobiletox's own rule, as only one of them could apply
select vehicle_class, process, first_model_year, pollutant
from fixed_ratio_band
group by vehicle_class, process, first_model_year, pollutant
having count(*) > 1
union all
select vehicle_class, process, first_model_year, pollutant
from source_ratio
group by vehicle_class, process, first_model_year, pollutant, basis
having count(*) > 1 or basis not in (select basis from project_ratio_basis)
