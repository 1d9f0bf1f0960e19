-- One row per kind of emission and toxic in it: all in exhaust, and in vapor those that
-- have an equation there.
select 'exhaust' as emission_type, pollutant from toxic
union all
select distinct 'evaporative', pollutant from epa_evaporative_equation
