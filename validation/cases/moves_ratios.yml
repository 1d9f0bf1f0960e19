# MOVES's ratios, the weighted rows and E15. None of the recorded results went into the tables.
omega_diesel:
  source: MOVES's whole diesel exhaust, as US EPA's OMEGA model holds it
  evidence: program
  summary: Five toxics, ethylbenzene and naphthalene of light and medium diesels
  inputs:
    fuel:
      - &fuel {fuel: a, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 1,
               e200_pct: 45, e300_pct: 82}
    ratio_option: &moves [{haps: moves, diesel: moves}]
    hydrocarbons: >
      select distinct 'a' as fuel, 'summer' as season, 2030 as calendar_year, 'LDDV' as vehicle_class, model_year,
      'exhaust' as process, 2 as tog, voc_per_nmhc as voc
      from recorded_omega_diesel inner join moves_voc_per_tog
      on fuel_subtype_id = 20 and reg_class_id = 20 and model_year between first_model_year and last_model_year
  compare: >
    with paired as (
      select vehicle || ' ' || weight_class || ' ' || model_year || ' ' || pollutant as subject, pollutant,
      case pollutant when 'benzene' then benzene_g_per_mi when 'butadiene' then butadiene_g_per_mi
        when 'formaldehyde' then formaldehyde_g_per_mi when 'acetaldehyde' then acetaldehyde_g_per_mi
        when 'acrolein' then acrolein_g_per_mi when 'ethylbenzene' then ethylbenzene_g_per_mi
        when 'naphthalene' then naphthalene_g_per_mi end as expected,
      nmhc_g_per_mi * emissions as computed
      from recorded_omega_diesel inner join hydrocarbon_emission using (model_year)
    )
    select subject, expected, computed, expected * case pollutant when 'naphthalene' then 2e-3 else 1e-4 end as tolerance
    from paired where expected is not null

omega_haps:
  source: MOVES's exhaust of gasoline and diesel vehicles, as US EPA's OMEGA model holds it
  evidence: program
  summary: Ethylbenzene and naphthalene per gram of NMOG
  inputs:
    fuel: [*fuel]
    ratio_option: *moves
    hydrocarbons: >
      select distinct 'a' as fuel, 'summer' as season, 2030 as calendar_year, model_year, fuel_type as place,
      case fuel_type when 'diesel' then 'LDDV' else 'LDGV' end as vehicle_class, 'exhaust' as process, 2 as tog, 1 as voc
      from recorded_omega_haps
  compare: >
    with paired as (
      select vehicle || ' ' || weight_class || ' ' || fuel_type || ' ' || ours.model_year || ' ' || pollutant as subject,
      case pollutant when 'ethylbenzene' then ethylbenzene_g_per_mi else naphthalene_g_per_mi end as expected,
      nmog_g_per_mi * voc_per_nmhc / nmog_per_nmhc * emissions as computed
      from recorded_omega_haps as recorded
      inner join hydrocarbon_emission as ours on recorded.model_year = ours.model_year and fuel_type = place
      inner join moves_voc_per_tog
        on fuel_subtype_id = case fuel_type when 'diesel' then 20 else 12 end
        and reg_class_id = case weight_class when 'mediumduty' then 41 else 20 end
        and ours.model_year between first_model_year and last_model_year
      where pollutant in ('ethylbenzene', 'naphthalene')
    )
    select *, 0.03 * expected as tolerance from paired where expected is not null

moves_haps_in_an_inventory:
  source: Refueling in the NEI of 2014 and 2017, model-transcribed; and arithmetic on MOVES's ratios for leaks
  evidence: implementation
  summary: The eight HAPs in an inventory, beside its own figures
  inputs:
    fuel: [*fuel]
    county_fuel: [{fuel: a, season: summer}]
    ratio_option: *moves
    inventory_record:
      - &voc {row_id: 1, link_id: 1, calendar_year: 2017, month: 7, scc: "2201000062", pollutant_code: VOC, amount: 1}
      - {<<: *voc, row_id: 2, pollutant_code: "108883", amount: 0.25}
      - &leak {<<: *voc, row_id: 3, link_id: 3, scc: "2201210113", model_year: 2010}
      - {<<: *leak, row_id: 4, pollutant_code: "185", amount: 0.5}
      - {<<: *leak, row_id: 5, pollutant_code: "23", amount: 0.125}
      - {<<: *leak, row_id: 6, link_id: 6, scc: "2201210111"}
  compare: >
    with ours as materialized (select * from inventory_toxic
    ), worked (link_id, pollutant, emissions, reported_emissions) as (values
      (3, 'ethylbenzene', 0.0172, 0), (6, 'ethylbenzene', 0.001, 0), (1, 'toluene', 0.143, 0.25), (3, 'naphthalene', 0, 0.625)
    )
    select place || ' ' || nei.calendar_year || ' ' || nei.pollutant as subject, emissions_lb as expected,
    voc_ton * 2000 * emissions as computed, 0.02 * emissions_lb as tolerance
    from recorded_nei_refueling as nei left join ours on link_id = 1 and nei.pollutant = ours.pollutant
    union all
    select pollutant || ' ' || link_id, worked.emissions + worked.reported_emissions,
    ours.emissions + coalesce(ours.reported_emissions, 0), 1e-9
    from worked left join ours using (link_id, pollutant)

pooled_model_years:
  source: Arithmetic on MOVES's ratios and the fitted ages
  evidence: implementation
  summary: A row of several model years takes their ratios, weighted by VOC
  inputs:
    fuel: [*fuel]
    ratio_option: *moves
    fleet_age: [{age_class: LDV, age: 3, share: 1}, {age_class: LDV, age: 4, share: 3}]
    pooled_vehicle: [{calendar_year: 2007, vehicle_class: MC, model_year: 2007, oldest_model_year: 1983}]
    hydrocarbons:
      - &row {fuel: a, season: summer, calendar_year: 2007, vehicle_class: MC, model_year: 2007, process: running_exhaust, tog: 2, voc: 1}
      - {<<: *row, process: start_exhaust}
  compare: >
    select process as subject, (1 * 0.0744 + 3 * 0.08657) / 4 as expected, emissions as computed, 1e-9 as tolerance
    from hydrocarbon_emission where pollutant = 'toluene'

pooled_diesels:
  source: Arithmetic on MOVES's ratios and the fitted ages
  evidence: implementation
  summary: A model year's weight is its share, times the factors of its age and of its model year
  inputs:
    fuel: [*fuel]
    ratio_option: *moves
    fleet_age:  # In 2010 these are of 2007 and, as 24 is the oldest age, of 1986.
      - {age_class: LDV, age: 3, share: 20}
      - {age_class: LDV, age: 24, share: 1}
      - {age_class: LDV, age: 30, share: 2}
    pooled_vehicle: [{calendar_year: 2010, vehicle_class: LDDV, model_year: 2010, oldest_model_year: 1986}]
    hydrocarbons:
      - &diesel {<<: *row, calendar_year: 2010, vehicle_class: LDDV, model_year: 2010}
      - {<<: *diesel, process: start_exhaust}
  compare: >
    with worked (process, newer, older) as (values
      ('running_exhaust', 20 * 0.91 * 1.41, 3 * 0.741 * 30.5), ('start_exhaust', 20 * 0.413 * 1.39, 3 * 1 * 29.1)
    )
    select process as subject, (newer * 0.03 + older * 0.00433) / (newer + older) as expected, emissions as computed,
    1e-9 as tolerance
    from worked left join (select * from hydrocarbon_emission where pollutant = 'toluene') using (process)

pools_of_the_fleet:
  source: The ages of the fitted fleet's rows, which are single for gasoline cars, 0 to 24 for diesel cars and 0 to 11 for motorcycles
  evidence: implementation
  inputs:
    fuel: select * from published_fuel where fuel = 'atlanta-2007' and season = 'summer'
    fleet_year: seed
    ratio_option: *moves
  values:
    - subject: "oldest model years of the pools, 1983 + 1996"
      printed: "3979"
      from: sum(oldest_model_year) from fleet_pool where vehicle_class in ('LDGV', 'LDDV', 'MC') and process = 'start_exhaust'

weighted_rows:
  source: Arithmetic on HEM5's values and EPA 2002's diesel ratios
  evidence: implementation
  summary: Benzene and acrolein equivalents of a diesel truck's exhaust, with a HAP of the user's
  inputs:
    fuel: [*fuel]
    ratio_option: [{weighted: 1}]
    hap:
      - {pollutant: Naphthalene, emission_type: exhaust, vehicle_class: HDDV8b, first_model_year: 1990,
         last_model_year: 2010, basis: pm, value: 10}
    hydrocarbons: [{<<: *row, vehicle_class: HDDV8b, model_year: 2000, pm: 0.5}]
  compare: >
    with worked (pollutant, grams) as (values
      ('benzene_equivalent', (2 * (0.0105 * 7.8 + 0.0061 * 30 + 0.0782 * 10.64 + 0.0288 * 2.2) + 0.005 * 34) / 7.8),
      ('acrolein_equivalent', 2 * (0.0035 + 0.0782 * 0.35 / 7 + 0.0288 * 0.35 / 9) + 0.005 * 0.35 / 3)
    )
    select pollutant as subject, grams as expected, emissions as computed, 1e-9 as tolerance
    from worked left join hydrocarbon_emission using (pollutant)

e15_vehicles:
  source: CRC 2012, which gives E15 to cars and light trucks from model year 2001
  evidence: implementation
  inputs:
    fuel: [*fuel]
    ratio_option: [{counted_vehicles: e15_approved}]
    hydrocarbons:
      - {<<: *row, vehicle_class: LDGV, model_year: 2000}
      - {<<: *row, vehicle_class: LDGT4, model_year: 2001}
      - {<<: *row, vehicle_class: HDGV2b}
      - *row
  values:
    - {subject: the one model year that counts, printed: "2001", from: sum(model_year) from hydrocarbon_emission where pollutant = 'benzene'}

comparison:
  source: Arithmetic on invented totals
  evidence: implementation
  engines: [duckdb]
  inputs: {fuel: [*fuel]}
  define:
    case_total: >
      select * from (
      values (1, 'benzene', 8, true), (2, 'acrolein', 3, true), (3, 'acrolein', 3, false), (4, 'benzene', 5, false), (5, 'benzene', 1, false)
      ) as side (row_id, pollutant, amount, is_base)
    ours: '{{ query("comparison", keys=[], unit="null") }}'
  values:
    - {subject: "5 + 1 against 8, in percent", printed: "-25.0", from: change_pct from ours where pollutant = 'benzene'}
    - {subject: the change, printed: "-2.0", from: change from ours where pollutant = 'benzene'}
    - {subject: the base's first row comes first, printed: "8", from: base from ours limit 1}
