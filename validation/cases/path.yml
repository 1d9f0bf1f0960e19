# Additional HAPs on each input. The ratios and the hydrocarbons are invented.
haps_in_an_inventory:
  source: Arithmetic on EPA 2002, section 2.4, with MOVES5's VOC per TOG and the project's split of processes
  evidence: implementation
  summary: HAPs of an inventory by model year, basis and month, and those that it cannot give
  inputs:
    fuel:
      - &fuel {fuel: a, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 1,
               e200_pct: 45, e300_pct: 82}
      - {<<: *fuel, season: winter}
    county_fuel: [{fuel: a, season: summer}, {fuel: a, season: winter}]
    hap:
      - &hap {pollutant: toluene, emission_type: exhaust, vehicle_class: MC, first_model_year: 1990,
              last_model_year: 2000, basis: tog, value: 100}
      - {<<: *hap, first_model_year: 2001, last_model_year: 2010, basis: voc, value: 60}
      - {<<: *hap, emission_type: evaporative, last_model_year: 2010, basis: voc, value: 40}
      - {<<: *hap, pollutant: nickel, last_model_year: 2010, basis: rate}
    hap_code: [{pollutant: toluene, inventory_code: "108883"}]
    inventory_record:
      - &voc {row_id: 1, link_id: 1, calendar_year: 2020, scc: "2201110001", model_year: 2000, pollutant_code: VOC,
              amount: 2, mass_unit: ton}
      - {<<: *voc, row_id: 2, pollutant_code: "108883", amount: 500, mass_unit: lb}
      - {<<: *voc, row_id: 3, link_id: 2, model_year: 2001}
      - {<<: *voc, row_id: 4, link_id: 3, model_year: 2010, scc: "2201110080"}
      - {<<: *voc, row_id: 5, link_id: 4, model_year: 2011}
      - {<<: *voc, row_id: 6, link_id: 5, model_year: 1989}
      - {<<: *voc, row_id: 7, link_id: 6, model_year: 2001, mass_unit: lb}
      - {<<: *voc, row_id: 8, link_id: 7, model_year: 1990}
    inventory_month: [{row_id: 7, month: 1, amount: 4000}, {row_id: 7, month: 7, amount: 6000}]
  define:
    ours: select * from inventory_toxic
  compare: >
    with toluene as (select * from ours where pollutant = 'toluene'
    ), motorcycle as (select (0.5846 + 0.18655) / (0.5846 + 0.18655 + 0.22884) as exhaust
    ), compared (subject, expected, computed) as (
      select 'to TOG', 2 / 0.83446 * 0.100, sum(emissions) from toluene where link_id = 1
      union all select 'in its first year', 2 / 0.83446 * 0.100, sum(emissions) from toluene where link_id = 7
      union all select 'its own figure, in tons', 500 / 2000.0, sum(reported_emissions) from toluene
      union all select 'to VOC', 2 * 0.060, sum(emissions) from toluene where link_id = 2
      union all select 'exhaust and vapor', 2 * (exhaust * 0.060 + (1 - exhaust) * 0.040), emissions
      from toluene cross join motorcycle where link_id = 3
      union all select 'model years without an entry are empty', 2, count(*) - count(emissions) from toluene
      union all select 'July, in tons', 6000 / 2000.0 * 0.060, sum(emissions) from toluene where month = 7
      union all select 'a rate is empty', 0, count(emissions) from ours where pollutant = 'nickel'
      union all select 'toluene follows nickel and the six toxics', 6 + 2, pollutant_order from computed_pollutant
      where pollutant = 'toluene'
    )
    select *, 1e-9 as tolerance from compared

fixed_ratios:
  source: Arithmetic on invented ratios, and EPA 2002, Table 2.3's diesel ratios
  evidence: implementation
  summary: A source of ratios takes the place of a toxic's in its own model years, and equal ratios share a set
  inputs:
    fuel: [*fuel]
    hydrocarbons:
      - &truck {fuel: a, season: summer, calendar_year: 2020, vehicle_class: HDDV8b, model_year: 2006,
                process: running_exhaust, tog: 2, voc: 1.5}
      - {<<: *truck, model_year: 2007}
      - {<<: *truck, model_year: 2010}
      - {<<: *truck, model_year: 2011}
    fixed_ratio: >
      select vehicle_class, 'running_exhaust' as process, 2007 as first_model_year, 2010 as last_model_year,
      'benzene' as pollutant, 0 as ratio_to_tog, 0.004 as ratio_to_voc, 0 as ratio_to_pm, 0 as g_per_mi,
      0 as g_per_mi_per_odometer_mi from vehicle_class where fuel_type = 'diesel'
  compare: >
    with worked (model_year, grams) as (values (2006, 2 * 0.0105), (2007, 1.5 * 0.004), (2010, 1.5 * 0.004), (2011, 2 * 0.0105)
    ), ours as (
      select model_year, sum(emissions) as emissions, count(*) as row_count from hydrocarbon_emission
      where pollutant = 'benzene' group by model_year
    )
    select cast(model_year as text) as subject, grams as expected, emissions as computed, 1e-9 as tolerance
    from worked left join ours using (model_year)
    union all select 'sets of ratios', 1, count(distinct fixed_set_id), 0 from fixed_set_ratio
    union all select 'toxics of a row', 6, count(*), 0 from hydrocarbon_emission where model_year = 2007

counties_with_other_fuels:
  source: Arithmetic on EPA 2002, Table 2.3, for motorcycles
  evidence: implementation
  summary: Two counties that share their summer fuel, but not their winter one
  inputs:
    fuel: [*fuel, {<<: *fuel, fuel: b, season: winter, benzene_vol_pct: 2}, {<<: *fuel, fuel: c, season: winter, benzene_vol_pct: 3}]
    county_fuel:
      - {county_code: "00001", fuel: a, season: summer}
      - {county_code: "00001", fuel: b, season: winter}
      - {county_code: "00002", fuel: a, season: summer}
      - {county_code: "00002", fuel: c, season: winter}
    inventory_record:
      - &tog {county_code: "00001", calendar_year: 2020, scc: "2201110001", model_year: 2000, pollutant_code: TOG, amount: 100}
      - {<<: *tog, county_code: "00002"}
  compare: >
    with worked (county, benzene_vol_pct) as (values ('00001', (1 + 2) / 2.0), ('00002', (1 + 3) / 2.0))
    select county as subject, 0.8551 * benzene_vol_pct + 0.12198 * 30 - 1.1626 as expected, emissions as computed,
    1e-9 as tolerance
    from worked left join (select * from inventory_toxic where pollutant = 'benzene') as ours using (county)

codes_as_typed:
  source: Arithmetic on EPA 2002, Table 2.3, where benzene is 0.0105 of a heavy diesel's TOG
  evidence: implementation
  summary: Rows typed in SQL with other spellings, with no fuel of their own, or with a fault
  inputs:
    fuel: select * from published_fuel where fuel = 'atlanta-2007'
    # To model year 2006 a heavy diesel's TOG is its VOC.
    inventory_record:
      - &typed {link_id: 1, calendar_year: 2020, scc: "2202620001", model_year: 2000, pollutant_code: voc, amount: 1}
      - {<<: *typed, link_id: 2, pollutant_code: " Exh__VOC", amount: 2}
      - {<<: *typed, link_id: 2, pollutant_code: EXH__71-43-2, amount: 0.5}
      - {<<: *typed, link_id: 3, pollutant_code: "87.0", mode: exh, amount: 4}
      - {<<: *typed, link_id: 4, pollutant_code: BRK__VOC, amount: 8}
      - {<<: *typed, link_id: 5, calendar_year: null, amount: 16}
      - {<<: *typed, link_id: 6, pollutant_code: NOX, amount: 32}
  define:
    ours: select * from inventory_toxic where pollutant = 'benzene'
  compare: >
    with compared (subject, expected, computed) as (
      select 'benzene', (1 + 2 + 4) * 0.0105, sum(emissions) from ours
      union all select 'its own figure', 0.5, sum(reported_emissions) from ours where mode = 'EXH'
      union all select 'rows that say their fuel is assumed', 3, count(*) from ours where assumed like '%fuel'
      union all select 'VOC in the account', 1 + 2 + 4 + 8 + 16, sum(hydrocarbons) from inventory_account
      union all select 'faults', 2, count(*) from inventory_problem where column_name in ('mode', 'calendar_year')
      union all select 'rows of other pollutants', 1, sum(row_count) from inventory_other_pollutant
    )
    select *, 1e-9 as tolerance from compared
