-- One row per city and run of the VCCEP appendix: its fleet's year, its fuel and its temperatures.
select
    run.city,
    run.run,
    run.city || ' ' || cast(run.run as text) as fuel,
    'winter' as season,
    run.fleet_year as calendar_year,
    run.min_temp_f,
    run.max_temp_f,
    gasoline.rvp_psi,
    gasoline.aromatics_vol_pct,
    gasoline.olefins_vol_pct,
    gasoline.benzene_vol_pct,
    gasoline.e200_pct,
    gasoline.e300_pct,
    run.mg_per_mi as printed_mg_per_mi
from vccep_run as run
inner join vccep_city as city on run.city = city.city
inner join vccep_fuel as gasoline
    on
        run.city = gasoline.city
        and gasoline.year = case run.run when 1 then city.base_year else city.current_year end
