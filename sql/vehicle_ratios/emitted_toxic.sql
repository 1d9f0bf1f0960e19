-- One row per kind of emission and toxic in it: all in exhaust, and in vapor those that
-- have an equation there.
--
-- Commands store this view.
select 'exhaust' as emission_type, pollutant, pollutant_order from toxic
union all
select 'evaporative', pollutant, pollutant_order
from toxic
where pollutant in (select pollutant from epa_evaporative_equation)
