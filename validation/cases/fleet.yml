recorded_fleet:
  source: MOBILE6.2.03's own hydrocarbons for all classes and model years, times the ratios
  evidence: program
  summary: Default fleet mg/mi of 40 fuels and years
  inputs: &fuels
    fuel: select * from recorded_fleet_fuels
    fleet_year: select distinct calendar_year from recorded_fleet_fuels
  define: &years
    fuel_year: select fuel, season, calendar_year from recorded_fleet_fuels
  store: &steps
    - fuel_blend
    - effective_rvp
    - fleet_fuel
    - fleet_case
    - fleet_vehicle_rate
    - fleet_vehicle: select distinct calendar_year, season, vehicle_class, model_year from fleet_vehicle_rate
    - technology_mix
    - vehicle_process
  compare: >
    select fuel || ' ' || pollutant as subject, recorded.mg_per_mi as expected,
    ours.mg_per_mi as computed, 0.03 * recorded.mg_per_mi as tolerance
    from recorded_fleet_toxics as recorded left join fleet_toxic as ours using (fuel, pollutant)

independent_fleet:
  source: A separate implementation of the fitted fleet
  evidence: implementation
  summary: Default fleet mg/mi of 40 fuels and years
  inputs: *fuels
  define: *years
  store: *steps
  compare: >
    select fuel || ' ' || pollutant as subject, reference_mg_per_mi as expected,
    ours.mg_per_mi as computed, 1e-5 * reference_mg_per_mi as tolerance
    from recorded_fleet_toxics as recorded left join fleet_toxic as ours using (fuel, pollutant)
