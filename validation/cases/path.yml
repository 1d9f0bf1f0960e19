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
      - {<<: *voc, row_id: 7, link_id: 6, model_year: 2001, mass_unit: lb, amount: 10000}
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
    source_ratio: >
      select vehicle_class, 'running_exhaust' as process, 2007 as first_model_year, 2010 as last_model_year,
      'benzene' as pollutant, 'invented' as ratio_source, 'voc' as basis, 0.004 as ratio
      from vehicle_class where fuel_type = 'diesel'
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
  summary: Rows typed in SQL with other spellings, or with a fault
  inputs:
    fuel: select * from published_fuel where fuel = 'atlanta-2007'
    county_fuel: select fuel, season from fuel
    ratio_option: [{diesel: mobile6}]
    # To model year 2006 a heavy diesel's TOG is its VOC.
    inventory_record:
      - &typed {link_id: 1, calendar_year: 2020, scc: "2202620001", model_year: 2000, pollutant_code: voc, amount: 1}
      - {<<: *typed, link_id: 2, pollutant_code: " Exh__VOC", amount: 2}
      - {<<: *typed, link_id: 2, pollutant_code: EXH__71-43-2, amount: 0.5}
      - {<<: *typed, link_id: 3, pollutant_code: "87.00", mode: exh, amount: 4, county_code: "1001.0", process_id: 0}
      - {<<: *typed, link_id: 7, state_id: 1, county_code: "1", amount: 0}
      - {<<: *typed, link_id: 4, pollutant_code: BRK__VOC, amount: 8}
      - {<<: *typed, link_id: 5, calendar_year: null, amount: 16}
      - {<<: *typed, link_id: 6, pollutant_code: NOX, amount: 32}
  define:
    ours: select * from inventory_toxic where pollutant = 'benzene'
  compare: >
    with compared (subject, expected, computed) as (
      select 'benzene', (1 + 2 + 4) * 0.0105, sum(emissions) from ours
      union all select 'its own figure', 0.5, sum(reported_emissions) from ours where mode = 'EXH'
      union all select 'one county in two spellings', 2, count(*) from ours where county = '01001'
      union all select 'VOC in the account', 1 + 2 + 4 + 8 + 16, sum(hydrocarbons) from inventory_account
      union all select 'faults', 2, count(*) from inventory_problem where column_name in ('mode', 'calendar_year')
      union all select 'rows of other pollutants', 1, sum(row_count) from inventory_other_pollutant
    )
    select *, 1e-9 as tolerance from compared

typical_days:
  source: Arithmetic on the calendar, and on EPA 2002, Table 2.3's ratio of 0.0105 for heavy diesels' benzene
  evidence: implementation
  summary: Weekdays and weekend days in their months, in totals, in FF10 and as TOG
  engines: [duckdb]
  inputs:
    fuel: [*fuel, {<<: *fuel, season: winter, rvp_psi: 16}]
    county_fuel: [{fuel: a, season: summer}, {fuel: a, season: winter}]
    inventory_period: [{period: day}]
    ratio_option: [{diesel: mobile6}]
    inventory_record:
      - &weekday {county_code: "01001", calendar_year: 2020, month: 2, day_id: 5, scc: "2202620001", model_year: 2000,
                  pollutant_code: VOC, amount: 7}
      - {<<: *weekday, day_id: 2, amount: 14}
      - {<<: *weekday, pollutant_code: "71432", amount: 0.7}
      - {<<: *weekday, day_id: 2, pollutant_code: "71432", amount: 0}
      - {<<: *weekday, month: 7, amount: 21}
      - {<<: *weekday, month: 7, pollutant_code: "71432", amount: 0}
      - {<<: *weekday, scc: "2203420001", amount: 70}
  define:
    speciation_mix: select 'e15' as scenario, null::text as fuel, 'summer' as season, 'MC' as vehicle_class, 'exhaust' as process, '8757' as profile, 1 as weight, 1 as mix_number
    chosen_sum: '{{ query("inventory_chosen_sum", chosen=["county_code"]) }}'
    chosen_part: '{{ query("inventory_chosen_part", chosen=["county_code"]) }}'
    total: select * from ({{ query("inventory_total", chosen=["county_code"], sums_months=false) }}) where pollutant = 'benzene'
    ff10: select * from ({{ query("ff10_line", header=["#YEAR 2020"], country="US", tons=1) }}) where line like '%,71432,%'
    tog: '{{ query("inventory_tog", columns=["county_code"], is_total=true, is_one_profile=false) }}'
  compare: >
    with worked as (select 7 * 29 * 5 / 7 + 14 * 29 * 2 / 7 as february, 21 * 31 * 5 / 7 as july
    ), compared (subject, expected, computed) as (
      select 'total', (february + july) * 0.0105, emissions from worked, total
      union all select 'its own figure', 0.7 * 29 * 5 / 7, reported_emissions from total
      union all select 'one of its fuels is extrapolated', 1, extrapolated from total
      union all select 'February in FF10', february * 0.0105, string_split(line, ',')[22]::double from worked, ff10
      union all select 'TOG, with natural gas', february + july + 70 * 29 * 5 / 7, emissions from worked, tog
    )
    select *, 1e-9 as tolerance from compared

parts_of_a_week:
  source: Arithmetic on the calendar
  evidence: implementation
  summary: How often the weekdays or the weekend of one week count in a month
  inputs:
    inventory_period: [{period: week-part}]
    inventory_record: >
      select year as calendar_year, 'VOC' as pollutant_code, 1 as amount from year where year in (1900, 2000, 2021, 2024)
  compare: >
    with worked (calendar_year, days) as (values (2000, 366), (2021, 365), (2024, 366))
    select cast(calendar_year as text) as subject, 2 * days / 7.0 as expected, sum(day_weight) as computed, 1e-9 as tolerance
    from worked left join inventory_day_weight using (calendar_year) group by calendar_year, days
    union all select 'the months of 2021 in their order', (31 + 2 * 28 + 3 * 31 + 4 * 30) / 7.0, sum(month * day_weight), 1e-9
    from inventory_day_weight where calendar_year = 2021 and month <= 4 and day_id = 5

mixed_rows:
  source: Arithmetic on EPA 2002, Table 2.3 for motorcycles, with the project's split of processes and MOVES5's VOC per TOG
  evidence: implementation
  summary: Second codes, and what the exhaust share does to rows that mix exhaust and vapor
  engines: [duckdb]
  inputs:
    fuel: [*fuel]
    county_fuel: [{fuel: a, season: summer}]
    inventory_record:
      - &mixed {county_code: "01001", calendar_year: 2020, month: 7, scc: "2201110080", model_year: 2000,
                pollutant_code: VOC, amount: 3}
      - {<<: *mixed, pollutant_code: "71432", amount: 0.5}
      - {<<: *mixed, pollutant_code: "71432", amount: 0.25}
      - {<<: *mixed, pollutant_code: BENZENE, amount: 9}
      - {<<: *mixed, county_code: "01003", pollutant_code: VOC_INV, amount: 7}
      - {<<: *mixed, county_code: "01005", month: null, amount: 5}
      - {<<: *mixed, county_code: "01007", mode: EVP, amount: 1}
      - {<<: *mixed, county_code: "01007", amount: 1}
      - {<<: *mixed, county_code: "01007", pollutant_code: "71432"}
  define:
    effect: '{{ query("exhaust_share_effect") }}'
    chosen_sum: '{{ query("inventory_chosen_sum", chosen=["scc"]) }}'
    chosen_part: '{{ query("inventory_chosen_part", chosen=["scc"]) }}'
    vapor: >
      select sum(emissions) as ratio from inventory_toxic where pollutant = 'benzene' and mode = 'EVP'
  compare: >
    with worked as (
      select (0.8551 * 1 + 0.12198 * 30 - 1.1626) / 100 / 0.83446 as exhaust, ratio as vapor,
      (0.5846 + 0.18655) / (0.5846 + 0.18655 + 0.22884) as share, 1 + 2 + 3 + 4 + 5 as voc from vapor
    ), compared (subject, expected, computed) as (
      select 'total', voc * (share * exhaust + (1 - share) * vapor) + vapor, sum(chosen_part.emissions) over ()
      from worked, chosen_part where pollutant_order = 1
      union all select 'its total again', voc * (share * exhaust + (1 - share) * vapor) + vapor, emissions from worked, effect
      union all select 'from all vapor to all exhaust', voc * (exhaust - vapor), shifted_emissions from worked, effect
      union all select 'the same, for a gram', exhaust - vapor, (select max(shifted_ratio) from inventory_shift) from worked
      union all select 'its own benzene under the first code', 0.75, reported_emissions from inventory_toxic
      where row_id = 1 and pollutant = 'benzene'
      union all select 'rows in the account', 5, sum(row_count) from inventory_account
      union all select 'rows that assume their TOG alone', 4, count(*) from inventory_toxic
      where pollutant = 'benzene' and assumed like '%tog%' and assumed not like '%voc%'
    )
    select *, 1e-9 as tolerance from compared

profiles_after_a_run:
  source: The project's maps to the classes and processes of CRC 2012
  evidence: implementation
  summary: The mix of profiles for each class and process of a table and of an inventory, and rows that have none
  inputs:
    fuel: [*fuel]
    county_fuel: [{fuel: a, season: summer}]
    ethanol_scenario: seed
    hydrocarbons: >
      select 'a' as fuel, 'summer' as season, 2020 as calendar_year, vehicle_class, 2000 as model_year, process, 1 as tog
      from vehicle_class cross join process
    inventory_record: >
      select process_id as row_id, 2020 as calendar_year, 7 as month, 21 as source_type_id, 1 as fuel_type_id,
      20 as reg_class_id, 2000 as model_year, process_id, 'TOG' as pollutant_code, process_id as amount
      from project_moves_process
  define:
    named: select distinct mix_number, vehicle_class as crc_class, process as crc_process from speciation_mix where scenario = 'e15'
    of_table: >
      select given.vehicle_class, given.process, named.crc_class, named.crc_process
      from (select vehicle_class, process, mix_number from hydrocarbon_mix where scenario = 'e15') as given
      left join named using (mix_number)
    of_inventory: >
      select crc_process, sum(used_tog * tog_share) as tog from inventory_hydrocarbons
      inner join inventory_kind_mix using (fuel_set, kind_key) inner join named using (mix_number) group by crc_process
  compare: >
    with moves (crc_process, tog) as (values
      ('exhaust', 1 + 2 + 90 + 91), ('permeation', 11), ('evap_vapor', 12), ('liquid_leak', 13), ('refueling_vapor', 18),
      ('refueling_spillage', 19)
    ), compared (subject, expected, computed) as (
      select crc_process, moves.tog, ours.tog from moves left join of_inventory as ours using (crc_process)
      union all select 'rows in their class', 15 * 8, count(*) from of_table where crc_class = case
        when vehicle_class in ('LDGT1', 'LDGT2') then 'LDGT1' when vehicle_class in ('LDGT3', 'LDGT4') then 'LDGT2'
        when vehicle_class like 'HDG%' then 'HDGV' else vehicle_class end
      union all select 'rows in their process', 15 * 8, count(*) from of_table where crc_process = case
        when process like '%exhaust' then 'exhaust' when process = 'resting_loss' then 'permeation'
        when process = 'refueling' then 'refueling_vapor' else 'evap_vapor' end
      union all select 'diesel and crankcase rows without a mix', 13 * 9 + 15, count(*) from of_table where crc_class is null
    )
    select *, 1e-9 as tolerance from compared
