# The queries that commands shape to a user's file. Their inputs here are invented.
explained_fleet:
  source: Arithmetic on EPA 2002, Table 2.3, for an invented fleet of 100 miles
  evidence: implementation
  summary: A fleet's benzene and an additional HAP by class, and the steps that explain it, in order
  engines: [duckdb]
  inputs:
    fuel: &fuel [{fuel: a, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 2,
                  e200_pct: 45, e300_pct: 82, ethanol_vol_pct: 5, mtbe_vol_pct: 5}]
    fleet_case: [{fuel: a, season: summer, calendar_year: 2007, table_year: 2007, dispensed_rvp_psi: 8.0, min_temp_f: 72.0,
                  max_temp_f: 92.0, sulfur_ppm: 700.0, has_default_weather: 0, has_default_sulfur: 0,
                  weather_extrapolated: 0, sulfur_extrapolated: 1}]
    fleet_vehicle_rate: >
      with line (fleet_class, vehicle_class, model_year, vmt, running_tog, start_tog) as (values
        ('LDDT', 'LDDT34', 2000, 20, 2, 1), ('LDDT', 'LDDT34', 2001, 30, 3, null),
        ('HDDV', 'HDDV8b', 2000, 10, 4, null), ('HDGV', 'HDGV6', 1997, 40, 5, null)
      )
      select 'a' as fuel, 'summer' as season, 2007 as calendar_year, *, model_year as oldest_model_year,
      running_tog / 2 as running_voc, start_tog / 2 as start_voc, null::double as hot_soak_g_per_mi,
      null::double as diurnal_g_per_mi, null::double as running_loss_g_per_mi, null::double as resting_loss_g_per_mi,
      null::double as refueling_g_per_mi from line
    fleet_miles: >
      select 2007 as calendar_year, season, fleet_class, sum(vmt)::double as class_vmt, 100 as fleet_vmt
      from fleet_vehicle_rate group by season, fleet_class
    hap:
      - {pollutant: toluene, emission_type: exhaust, vehicle_class: LDDT34, first_model_year: 1951,
         last_model_year: 2050, basis: tog, value: 100}
    fleet_vehicle: select calendar_year, season, vehicle_class, model_year from fleet_vehicle_rate
    fuel_year: [{fuel: a, season: summer, calendar_year: 2007}]
  define:
    fleet_question: select 'benzene' as pollutant, null::text as fleet_class, null::text as process
    # The path, for these vehicles in the place of the default fleet's.
    fleet_ratio_key: >
      select *, (vehicle_class = 'LDDT34')::integer as fixed_set_id, 0 as pool_id, 1 as is_counted,
      row_number() over () as ratio_id from vehicle_process
    fleet_mix_ratio: select * from mix_ratio
    fixed_set_ratio: >
      select 1 as fixed_set_id, 'toluene' as pollutant, 0.1::double as ratio_to_tog,
      0 as ratio_to_voc, 0 as ratio_to_pm, 0 as ratio_to_miles, 0 as ratio_to_odometer_mi
  compare: >
    with total as materialized (
      select *, row_number() over () as place from ({{ query("fleet_total", chosen=["fleet_class"]) }}
      )
    ), narrowed as (
      with fleet_question as (select 'benzene' as pollutant, 'LDDT' as fleet_class, null::text as process)
      select * from ({{ query("fleet_explanation") }}
      )
    ), ratio as (
      select (1.077 + 0.7732 * 2 + 0.0987 * (30 - 2)) / 100 as catalyst, (0.8551 * 2 + 0.12198 * 30 - 1.1626) / 100 as bare
    ), step (name, position, ratio, hydrocarbons) as (
      select 'HDGV running', 1, 0.4 * catalyst + 0.6 * bare, 10 * 40 * 5 from ratio
      union all select 'HDDV running', 2, 0.0105, 10 * 10 * 4
      union all select 'LDDT running', 3, 0.0200, 10 * (20 * 2 + 30 * 3)
      union all select 'LDDT start', 4, 0.0200, 10 * 20 * 1
      union all select 'hdg_cat', 5, catalyst, 10 * 40 * 5 * 0.4 from ratio
      union all select 'hdg_noncat', 6, bare, 10 * 40 * 5 * 0.6 from ratio
      union all select 'ld_diesel', 7, 0.0200, 10 * (20 * 2 + 30 * 3 + 20 * 1)
      union all select 'hd_diesel', 8, 0.0105, 10 * 10 * 4
    ), ours as materialized (
      select *, row_number() over () - 4 as place from ({{ query("fleet_explanation") }}
      )
    ), paired as (select * from step left join ours on starts_with(quantity, name)
    ), compared (subject, expected, computed) as (
      select name || ', ratio', ratio, coefficient from paired
      union all select name || ', hydrocarbons', hydrocarbons, input from paired
      union all select name || ', benzene', ratio * hydrocarbons, value from paired
      union all select name || ', place', position, place from paired
      union all select 'all benzene', sum(ratio * hydrocarbons),
      (select value from ours where quantity = 'mg per fleet mile') from step where position <= 4
      union all select 'class benzene', 1000 * 0.0200 * 150 / 50, sum(mg_per_mi) from total
      where fleet_class = 'LDDT' and pollutant = 'benzene'
      union all select 'class toluene', 1000 * 0.1 * 150 / 50, sum(mg_per_mi) from total
      where fleet_class = 'LDDT' and pollutant = 'toluene'
      union all select 'class benzene, explained', 1000 * 0.0200 * 150 / 50, sum(value) from narrowed where quantity = 'mg per mile of LDDT'
      union all select 'first line of the second class', 6 + 1, min(place) from total where fleet_class = 'LDDT'
      union all select 'extrapolated sulfur', 1, min(extrapolated) from total
    )
    select *, 1e-9 as tolerance from compared

explained_ratio:
  source: EPA 2002, Tables 2.3 and 2.4; the order of the steps is the project's
  summary: The coefficients and inputs that explain shows
  engines: [duckdb]
  inputs:
    fuel: *fuel
    question:
      - {technology: hdg_cat, pollutant: benzene, process: exhaust}
      - {technology: ldg_oxcat, pollutant: acetaldehyde, process: exhaust}
      - {technology: ldg_noncat, pollutant: mtbe, process: exhaust}
      - {technology: tech_1, pollutant: butadiene, process: exhaust}
  compare: >
    with ours as materialized (
      select *, row_number() over () as place from ({{ query("explanation") }}
      )
    ), modelled as (
      select string_agg(step[16] || quantity[1], '' order by place) as steps from ours where step like 'Complex%'
    ), compared (subject, expected, computed) as (
      select 'per other aromatics', 0.0987, max(coefficient) from ours where quantity like '%less benzene'
      union all select 'other aromatics', 30 - 2, max(input) from ours where quantity like '%less benzene'
      union all select 'relative change with ethanol', 2.1074, max(coefficient) from ours where quantity like '%relative change'
      union all select 'added change with MTBE', 0.0333, max(coefficient) from ours where quantity like '%added change'
      union all select 'off-cycle factor', 1.037, max(value) from ours where quantity like 'off-cycle%'
      union all select 'VOC and then the toxic, each as base rate, changes and rate', 1,
      regexp_full_match(steps, '(vb(vc)+vrbb(bc)+br){2}')::integer from modelled
    )
    select *, 1e-12 as tolerance from compared

inventory_files:
  source: Arithmetic on invented rows, in the layouts of SMOKE's FF10 and MOBILE6's database output
  evidence: implementation
  summary: FF10 lines, rates over all roads, and a split change
  engines: [duckdb]
  inputs:
    inventory_source: >
      select 1 as source_key, '00001' as county_code, '2201210080' as scc, 'EXH' as mode, null::integer as fuel_type_id,
      null::integer as source_type_id, null::integer as road_type_id, null::integer as process_id
    inventory_emission:
      - &toxic {source_key: 1, pollutant: benzene, month: 1, emissions: 4000.0, day_weight: 1}
      - {<<: *toxic, emissions: 2000.0}
      - {<<: *toxic, month: 12, emissions: 1000.0}
    mobile6_row:
      - &road {row_id: 1, run: 1, scen: 1, vtype: 1, myr: 2000, age: 7, etype: 1, ftype: 1, facvmt: 0.25, gm_mile: 2.0,
               miles: 30.0, regdist: 0.1, vcount: 4.0}
      - {<<: *road, row_id: 3, ftype: 2, facvmt: 0.75, gm_mile: 4.0}
      - {<<: *road, row_id: 2, etype: 2, ftype: 5, facvmt: 0.0}
      - {<<: *road, row_id: 4, etype: 6, facvmt: 0.98}
    compared_amount:
      - &run {run: 1, pollutant: benzene, mg_per_mi: 8.0}
      - {<<: *run, mg_per_mi: 1.0}
      - {<<: *run, run: 2, mg_per_mi: 6.0}
      - {<<: *run, run: 2, mg_per_mi: 1.0}
      - {<<: *run, run: 3, mg_per_mi: 1.5}
      - {<<: *run, run: 3, mg_per_mi: 0.5}
  define:
    ff10: '{{ query("ff10_line", header=["#YEAR 2020"], country="US", tons=0.0005) }}'
    rate: '{{ query("mobile6_rate") }}'
    change: '{{ query("fleet_change") }}'
  compare: >
    with field as (select string_split(line, ',') as field from ff10 where line like 'US%'
    ), running as (select * from rate where process = 'running_exhaust'
    ), compared (subject, expected, computed) as (
      select 'FF10 fields', 45, len(field) from field
      union all select 'FF10 pollutant', 71432, replace(field[8], 'EXH__', '')::integer from field
      union all select 'FF10 year', (4000 + 2000 + 1000) / 2000, field[9]::double from field
      union all select 'FF10 January', (4000 + 2000) / 2000, field[21]::double from field
      union all select 'FF10 December', 1000 / 2000, field[32]::double from field
      union all select 'g/mi', 0.25 * 2 + 0.75 * 4, rate from running
      union all select 'miles', 30 * 0.1 * 4, vmt from running
      union all select 'year', 2000 + 7, calendar_year from running
      union all select 'first line of a rate', 1, row_id from running
      union all select 'rates that lack roads', 1, count(*) from rate where lacks_roads
      union all select 'g/mi of starts', 2, sum(rate) from rate where process = 'start_exhaust'
      union all select 'effect of the fuel', 7 - 9, fuel_effect from change
      union all select 'effect of the fleet', 1.5 + 0.5 - 7, fleet_effect from change
    )
    select *, 1e-9 as tolerance from compared

inventory_totals:
  source: Arithmetic on EPA 2002, Table 2.3's diesel ratios, and on MOVES5's split of diesel passenger trucks of 1995
  evidence: implementation
  summary: Totals of an inventory by county and by class, with its own figures
  engines: [duckdb]
  inputs:
    fuel: *fuel
    county_fuel: [{fuel: a, season: summer}]
    ratio_option: [{diesel: mobile6}]
    inventory_record:
      - &truck {county_code: "00001", calendar_year: 2020, month: 7, scc: "2202620001", model_year: 2000,
                reg_class_id: 47, pollutant_code: VOC, amount: 2}
      - {<<: *truck, pollutant_code: "71432", amount: 20}
      - {<<: *truck, month: null, link_id: 2, amount: 3}
      - {<<: *truck, month: null, link_id: 2, pollutant_code: "71432", amount: 30}
      - &pickup {<<: *truck, county_code: "00002", scc: "2202310001", model_year: 1995, reg_class_id: null, amount: 5,
                 link_id: 3}
      - {<<: *pickup, pollutant_code: "71432", amount: 50}
      - {<<: *pickup, link_id: 4, reg_class_id: 30, amount: 1}
      - {<<: *pickup, link_id: 4, reg_class_id: 30, pollutant_code: "71432", amount: 60}
      - {<<: *truck, county_code: "00003", model_year: null}
      - {<<: *truck, county_code: "00003", model_year: null, pollutant_code: "71432", amount: 7}
  define:
    chosen_sum: '{{ query("inventory_chosen_sum", chosen=["county_code"]) }}'
    chosen_part: '{{ query("inventory_chosen_part", chosen=["county_code"]) }}'
    by_county: select * from ({{ query("inventory_total", chosen=["county_code"], sums_months=true) }}) where pollutant = 'benzene'
    class_part: '{{ query("inventory_chosen_part", chosen=["county_code", "vehicle_class"]) }}'
    by_class: >
      with chosen_part as (select * from class_part)
      select * from ({{ query("inventory_total", chosen=["county_code", "vehicle_class"], sums_months=false) }}
      ) where pollutant = 'benzene'
  compare: >
    with compared (subject, expected, computed) as (
      select 'total', (2 + 3) * 0.0105, sum(emissions) from by_county where county = '00001'
      union all select 'total of its own', 20 + 30, sum(reported_emissions) from by_county where county = '00001'
      union all select 'all that a total assumes', 1, count(*) from by_county where assumed = 'tog, season'
      union all select 'light part of a divided row, and a light row', (5 * 0.31067 + 1) * 0.0200, sum(emissions) from by_class where vehicle_class = 'LDDT34'
      union all select 'its own figures, but for totals with a divided row', 20 + 30 + 7, sum(reported_emissions) from by_class
    )
    select *, 1e-9 as tolerance from compared

inventory_totals_of_voc:
  source: Arithmetic, for an invented HAP that is a tenth of VOC
  evidence: implementation
  summary: Months that share their ratios are summed before they meet a ratio to VOC
  engines: [duckdb]
  inputs:
    fuel: *fuel
    county_fuel: [{fuel: a, season: summer}]
    inventory_record: [*truck, {<<: *truck, month: 8, amount: 3}]
    hap:
      - {pollutant: toluene, emission_type: exhaust, vehicle_class: HDDV8b, first_model_year: 1951,
         last_model_year: 2050, basis: voc, value: 100}
  define:
    chosen_sum: '{{ query("inventory_chosen_sum", chosen=["county_code"]) }}'
    chosen_part: '{{ query("inventory_chosen_part", chosen=["county_code"]) }}'
    by_county: '{{ query("inventory_total", chosen=["county_code"], sums_months=true) }}'
  compare: >
    select 'toluene' as subject, (2 + 3) * 0.1 as expected, sum(emissions) as computed, 1e-9 as tolerance
    from by_county where pollutant = 'toluene'

new_diesel_share:
  source: Arithmetic on EPA 2002, Table 2.3's diesel ratios
  evidence: implementation
  summary: The part of benzene from diesels of model year 2007 and later, which decides on a warning
  engines: [duckdb]
  inputs:
    fuel: *fuel
    hydrocarbons:
      - &diesel {fuel: a, season: summer, calendar_year: 2010, vehicle_class: HDDV8b, model_year: 2006,
                 process: running_exhaust, tog: 3}
      - {<<: *diesel, model_year: 2007, tog: 1}
      - {<<: *diesel, vehicle_class: LDDV, tog: 2}
  define:
    shares: '{{ query("new_diesel_share", input="hydrocarbon") }}'
  compare: >
    select 'benzene' as subject, 1 * 0.0105 / ((3 + 1) * 0.0105 + 2 * 0.0200) as expected, sum(share) as computed,
    1e-9 as tolerance from shares where pollutant = 'benzene'

chosen_totals:
  source: Arithmetic on EPA 2002, Table 2.3's diesel ratios
  evidence: implementation
  summary: Totals of a table of rates by a column of its own, and the row whose miles conflict
  engines: [duckdb]
  inputs:
    fuel: *fuel
    hydrocarbons:
      - &rate {fuel: a, season: summer, calendar_year: 2007, vehicle_class: HDDV8b, model_year: 2000,
               process: running_exhaust, tog: 2, vmt: 10, place: city}
      - {<<: *rate, model_year: 2001, tog: 1, vmt: 30}
      - {<<: *rate, place: rural, vmt: 7}
      - {<<: *rate, place: rural, vmt: 1, process: start_exhaust}
      - {<<: *rate, place: rural, vmt: 7, process: crankcase}
  define:
    chosen_travel: '{{ query("hydrocarbon_travel", chosen=["place"], own_columns=[]) }}'
    total: '{{ query("hydrocarbon_total", chosen=["place"], per_mile=true, used_bases=hydrocarbon_bases) }}'
    conflict: '{{ query("conflicting_miles", chosen=["place"], own_columns=[]) }}'
  compare: >
    with compared (subject, expected, computed) as (
      select 'mg/mi', 1000 * 0.0105 * (2 * 10 + 1 * 30) / (10 + 30), sum(mg_per_mi) from total
      where place = 'city' and pollutant = 'benzene'
      union all select 'vehicles whose miles conflict', 1, sum(conflicting_vehicles) from chosen_travel
      union all select 'the row that differs', 4, sum(row_id) from conflict
    )
    select *, 1e-9 as tolerance from compared

placed_factors:
  source: Arithmetic on invented rows
  evidence: implementation
  summary: The place of a factor in a list
  engines: [duckdb]
  inputs:
    ethanol_factor: [{fuel: a, season: summer, vehicle_class: LDGV, model_year: 2001, process: permeation,
                      pollutant: tog, factor: 2.0, extrapolated: 0}]
    factor_fuel: select fuel, season, 3 as fuel_number from ethanol_factor
    factor_line: select vehicle_class, model_year, process, pollutant, 7 as line_number from ethanol_factor
  define:
    placed: '{{ query("placed_factor", lines=180) }}'
  compare: select 'place' as subject, 3 * 180 + 7 as expected, max(place) as computed, 0 as tolerance from placed
