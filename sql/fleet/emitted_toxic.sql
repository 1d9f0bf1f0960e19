-- One row per kind of emission and toxic in it: all six in exhaust, two in vapor.
select 'exhaust' as emission_type, pollutant from toxic
union all
select distinct 'evaporative', pollutant from epa_evaporative_equation
