-- Each run's temperatures, fuel benzene and fleet year agree with the tables of inputs.
--
-- VCCEP Appendix B
select city, run, fleet_year, min_temp_f, max_temp_f, benzene_vol_pct from vccep_run
except
select
    run.city,
    run.run,
    case run.run when 3 then city.current_year else city.base_year end,
    temperature.min_temp_f,
    temperature.max_temp_f,
    gasoline.benzene_vol_pct
from vccep_run as run
inner join vccep_city as city on run.city = city.city
inner join vccep_temperature as temperature on run.city = temperature.city
inner join vccep_fuel as gasoline
    on
        run.city = gasoline.city
        and gasoline.year = case run.run when 1 then city.base_year else city.current_year end
