refueling_changes:
  source: VCCEP Appendix B, table of changes
  erratum: vccep-unrounded-runs
  inputs: &studies {refueling_study: seed}
  compare: >
    with paired as (
      select distinct printed.*, ours.fuel_effect_mg_per_mi as our_fuel,
      ours.fleet_effect_mg_per_mi as our_fleet, ours.total_change_mg_per_mi as our_total,
      ours.fuel_effect_pct as our_fuel_pct, ours.fleet_effect_pct as our_fleet_pct
      from vccep_change as printed
      inner join vccep_concentration as measured on printed.city = measured.city
      left join normalized_refueling as ours on measured.line = ours.row_id
    )
    select city || ' fuel effect' as subject, fuel_effect_mg_per_mi as expected, our_fuel as computed,
    0.0001 as tolerance from paired
    union all select city || ' fleet effect', fleet_effect_mg_per_mi, our_fleet, 0.0001 from paired
    union all select city || ' total change', total_change_mg_per_mi, our_total, 0.0001 from paired
    union all select city || ' fleet effect, %', fleet_effect_pct, our_fleet_pct, 0.5 from paired
    union all select city || ' fuel effect, %', fuel_effect_pct, our_fuel_pct, 0.5 from paired
    where fuel_effect_pct is not null

refueling_concentrations:
  source: VCCEP Appendix B, table of concentrations
  inputs: *studies
  # Fairbanks's maxima and its E10 mean are printed to one decimal, the rest to two.
  compare: >
    with paired as (
      select printed.*, ours.refueling_factor as our_factor, ours.normalized_mean as our_mean,
      ours.normalized_maximum as our_maximum
      from vccep_concentration as printed
      left join normalized_refueling as ours on printed.line = ours.row_id
    )
    select site || ' factor' as subject, refueling_factor as expected, our_factor as computed,
    0.005 as tolerance from paired
    union all select site || ' mean', normalized_mean, our_mean, 0.005 from paired
    union all select site || ' maximum', normalized_maximum, our_maximum,
    case city when 'Fairbanks' then 0.05 else 0.005 end from paired

refueling_averages:
  source: VCCEP Appendix B, table of concentrations
  inputs: *studies
  compare: >
    select 'measured mean' as subject, measured_mean as expected,
    (select avg(measured_mean) from refueling_study) as computed, 0.5 as tolerance from vccep_average
    union all select 'measured maximum', measured_maximum,
    (select avg(measured_maximum) from refueling_study), 0.5 from vccep_average
    union all select 'normalized mean', normalized_mean,
    (select avg(normalized_mean) from normalized_refueling), 0.005 from vccep_average
    union all select 'normalized maximum', normalized_maximum,
    (select avg(normalized_maximum) from normalized_refueling), 0.05 from vccep_average

recorded_refueling:
  source: Recorded from MOBILE6.2.03
  evidence: program
  summary: Refueling by class and model year, with and without Stage II
  define:
    numbered: select cast(row_number() over (order by g_per_mi, min_temp_f) as text) as fuel, * from recorded_refueling
    fuel: >
      {{ shaped_as("fuel", "(select *, dispensed_rvp_psi as rvp_psi, 1.0 as benzene_vol_pct from numbered) as given",
      ["fuel", "season", "rvp_psi", "benzene_vol_pct", "min_temp_f", "max_temp_f"]) }}
    fuel_year: select fuel, season, calendar_year from numbered
    stage_ii: >
      select fuel, stage_ii_start_year as stage_ii_start, cast(stage_ii_phase_in_years as double) as stage_ii_phase_in,
      stage_ii_efficiency, cast(null as double) as stage_ii_heavy_efficiency from numbered
  compare: >
    select vehicle_class || ' ' || cast(model_year as text) || ' in ' || cast(calendar_year as text)
    as subject, g_per_mi as expected, hydrocarbons_g_per_mi as computed, 2e-4 * g_per_mi as tolerance
    from numbered left join refueling_rate using (fuel, calendar_year, vehicle_class, model_year)

recorded_refueling_runs:
  source: Recorded from MOBILE6.2.03 on the inputs of VCCEP Appendix B
  evidence: program
  given: [vccep_city, vccep_fuel, vccep_run]
  summary: The appendix's 15 runs
  compare: >
    with paired as (
      select city || ' run ' || cast(run as text) as subject, recorded.hydrocarbon_g_per_mi as grams,
      recorded.mg_per_mi, ours.hydrocarbons_g_per_mi, ours.computed_mg_per_mi, ours.above_printed_pct,
      recorded.above_printed_pct as above
      from recorded_refueling_runs as recorded left join computed_refueling_run as ours using (city, run)
    )
    select subject, mg_per_mi as expected, computed_mg_per_mi as computed, 2e-4 * mg_per_mi as tolerance from paired
    union all select subject || ', hydrocarbons', grams, hydrocarbons_g_per_mi, 2e-4 * grams from paired
    union all select subject || ', % above the printed', above, above_printed_pct, 0.03 from paired

worked_refueling:
  source: Arithmetic on MOBILE6.2.03's refueling equations and on VCCEP Appendix B, for invented inputs
  evidence: implementation
  summary: A new car at 70 F, with onboard recovery, and the fleet's effect alone
  inputs:
    fuel: [{fuel: a, season: summer, rvp_psi: 9, aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 2,
            e200_pct: 45, e300_pct: 82, min_temp_f: 70, max_temp_f: 70}]
    fuel_year: [{fuel: a, season: summer, calendar_year: 2010}]
    refueling_study: [{study: a, city: a, run_1_mg_per_mi: 9, run_2_mg_per_mi: 7, run_3_mg_per_mi: 2, measured_mean: 1, measured_maximum: 2}]
  compare: >
    with car as materialized (
      select *, 1.0001 / 24.1 * (0.31 * 0.5 + (0.99985 * 0.02 + 0.00015)
      * (-5.909 - 0.0949 * (0.418 * 70 - 16.6) + 0.0884 * 70 + 0.485 * 9)) as grams
      from refueling_rate where vehicle_class = 'LDGV' and model_year = 2010
    )
    select 'g/mi' as subject, max(grams) as expected, max(hydrocarbons_g_per_mi) as computed, 1e-12 as tolerance from car
    union all select 'benzene, mg/mi', 1000 * grams * 2 * (1.3972 - 0.081507 * 8.7) / 100, benzene_mg_per_mi, 1e-12 from car
    union all select 'run 1 with the newer fleet', 9 + (2 - 7), fleet_only_mg_per_mi, 0 from normalized_refueling
