# The inventories here are invented. link_id only tells their rows apart.
worked_inventory:
  source: Arithmetic on EPA 2002, Tables 2.3 and 2.6, with MOVES5's defaults and the project's maps
  evidence: implementation
  summary: Benzene of an invented inventory, what is assumed for it and what is left out
  inputs:
    fuel:
      - &fuel {fuel: a, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 1,
               e200_pct: 45, e300_pct: 82}
      - {<<: *fuel, season: winter, aromatics_vol_pct: 20}
      - {<<: *fuel, fuel: b, benzene_vol_pct: 3}
    county_fuel: [{fuel: a, season: summer}, {fuel: a, season: winter}, {fuel: b, season: summer, county_code: "00002"}]
    ratio_option: [{diesel: mobile6}]
    inventory_record:
      - &voc {link_id: 1, county_code: "00001", calendar_year: 2020, month: 7, pollutant_code: VOC, amount: 2,
              mass_unit: ton, model_year: 2000, fuel_type_id: 1, reg_class_id: 10, process_id: 1}
      - {<<: *voc, pollutant_code: "71432", amount: 60, mass_unit: lb}
      - {<<: *voc, pollutant_code: "71432", amount: 40, mass_unit: lb}
      - {<<: *voc, pollutant_code: VOC_INV, amount: 2.5}
      - {<<: *voc, link_id: 2, pollutant_code: "87"}
      - {<<: *voc, link_id: 2, pollutant_code: "86", amount: 3000, mass_unit: kg}
      - {<<: *voc, link_id: 3, pollutant_code: TOG, amount: 3}
      - {<<: *voc, link_id: 4, month: null}
      - {<<: *voc, link_id: 4, month: null, pollutant_code: VOC_INV}
      - {<<: *voc, link_id: 5, month: 10}
      - {<<: *voc, link_id: 6, month: 4, county_code: "00002"}
      - &coded {<<: *voc, link_id: 7, fuel_type_id: null, reg_class_id: null, process_id: null, scc: "2201110080"}
      - {<<: *coded, link_id: 8, mode: EVP}
      - {<<: *coded, link_id: 8}
      - {<<: *coded, link_id: 9, scc: "2201000062", model_year: null}
      - {<<: *coded, link_id: 10, scc: "2202310001", model_year: 2010}
      - {<<: *coded, link_id: 11, scc: "223007423X", model_year: 2008}
      - {<<: *coded, link_id: 12, scc: "2202720053", model_year: 2010}
      - {<<: *voc, link_id: 13, fuel_type_id: null, fuel_subtype_id: 21, reg_class_id: 49, model_year: 2015}
      - {<<: *voc, link_id: 14, fuel_type_id: 2, reg_class_id: 47, model_year: null}
      - {<<: *voc, link_id: 15, process_id: 12, road_type_id: 4}
      - {<<: *voc, link_id: 16, process_id: 12}
      - {<<: *coded, link_id: 17, scc: "2201110061", mode: EPM}
      - {<<: *coded, link_id: 18, scc: "2201110063", month: null}
      - {<<: *coded, link_id: 19, scc: "2201110080", pollutant_code: TOG}
      - {<<: *voc, link_id: 20, process_id: 15}
      - {<<: *voc, link_id: 21, process_id: 16, amount: 5}
      - {<<: *voc, link_id: 22, process_id: 9}
      - {<<: *voc, link_id: 23, fuel_type_id: 5}
      - {<<: *voc, link_id: 24, fuel_type_id: 2, reg_class_id: 20, process_id: 11}
      - {<<: *voc, link_id: 25, county_code: "00002", month: 3}
      - {<<: *coded, link_id: 26, scc: "2270002003"}
      - {<<: *coded, link_id: 27, scc: "220100123B"}
      - {<<: *coded, link_id: 28, scc: "2230074000", model_year: null}
      - {<<: *coded, link_id: 29, scc: "2202310001", model_year: 1995}
      - {<<: *coded, link_id: 30, scc: "220108000X"}
      - {<<: *coded, link_id: 31, mode: EXH}
      - {<<: *voc, link_id: 32, fuel_type_id: null, fuel_subtype_id: 15}
      - {<<: *voc, link_id: 33, amount: 0}
      - {<<: *voc, link_id: 33, amount: 1, pollutant_code: VOC_INV}
      - {<<: *voc, link_id: 34}
      - {<<: *voc, link_id: 34, month: null, pollutant_code: TOG, amount: 2.4}
      - {<<: *coded, link_id: 35, mode: EXH, rate_table: RPD}
      - {<<: *coded, link_id: 35, rate_table: RPD}
      - {<<: *coded, link_id: 35, rate_table: RPV}
  compare: >
    with ratio as (
      select (0.8551 * 1 + 0.12198 * 30 - 1.1626) / 100 as summer, (0.8551 * 1 + 0.12198 * 20 - 1.1626) / 100 as winter,
      (0.8551 * 3 + 0.12198 * 30 - 1.1626) / 100 as other, (1.4448 - 0.080274 * 8) / 100 as hot,
      (1.3758 - 0.080274 * 8) / 100 as parked, (1.3972 - 0.081507 * 8) / 100 as pump
    ), cycle as (
      select *, (0.05961 * hot + (0.00164 + 0.16759) * parked) / 0.22884 as vapor,
      (0.5846 + 0.18655) / (0.5846 + 0.18655 + 0.22884) as exhaust from ratio
    ), truck as (
      select 2 * 0.0105 * sum(weight / case when model_year < 2007 then 1 when model_year < 2010 then 0.46288 else 0.56835 end)
      as all_ages from independent_weights where source_type_id = 62
    ), worked (link_id, expected, lacks) as (
      select 1, 2 / 0.83446 * summer, 'tog' from cycle
      union all select 2, 3000 / 907.18474 * summer, '' from cycle
      union all select 3, 3 * summer, 'voc' from cycle
      union all select 4, 2 / 0.83446 * (summer + winter) / 2, 'tog, season' from cycle
      union all select 5, 2 / 0.83446 * winter, 'tog' from cycle
      union all select 6, 2 / 0.83446 * other, 'tog' from cycle
      union all select 7, 2 * (exhaust / 0.83446 * summer + (1 - exhaust) * vapor), 'process, tog' from cycle
      union all select 8, 2 * vapor, 'process, tog' from cycle
      union all select 9, 2 * pump, 'model_year, vehicle_class, tog' from cycle
      union all select 10, 2 / 0.56835 * (0.18538 * 0.0200 + 0.81462 * 0.0105), 'vehicle_class, tog'
      union all select 11, 2 / 0.46288 * 0.0105, 'process, tog'
      union all select 12, 0.0105 * (0.02121 + 0.02101 + (2 - 0.02121 - 0.02101) / 0.56835), 'vehicle_class, tog'
      union all select 13, 2 * 0.0105, 'tog'
      union all select 14, all_ages, 'model_year, tog' from truck
      union all select 15, 2 * hot, 'tog' from cycle
      union all select 16, 2 * parked, 'road, tog' from cycle
      union all select 17, 2 * parked, 'road, tog' from cycle
      union all select 18, 2 * vapor, 'process, tog, season' from cycle
      union all select 19, 2 * (exhaust / 0.83446 * summer + (1 - exhaust) * vapor) / (exhaust / 0.83446 + 1 - exhaust),
      'process, voc' from cycle
      union all select 28, all_ages, 'model_year, process, tog' from truck
      union all select 29, 2 * (0.31067 * 0.0200 + 0.68933 * 0.0105), 'vehicle_class, tog'
      union all select 30, 2 / 0.83446 * summer, 'process, tog' from cycle
      union all select 31, 2 / 0.83446 * summer, 'process, tog' from cycle
      union all select 32, 2 / 0.83446 * summer, 'tog' from cycle
    ), paired as (
      select *, 'row ' || cast(link_id as text) as name from worked
      left join (select * from inventory_toxic where pollutant = 'benzene') as ours using (link_id)
    ), left_out (cause, amount) as (values
      ('crankcase', 2 + 5), ('processes without hydrocarbons', 2 + 2), ('E85', 2), ('diesel vapor', 2), ('nonroad', 2),
      ('no fuel for its place and month', 2), ('totals beside their modes', 2 + 2), ('years beside their months', 2.4),
      ('a second code for the same VOC', 2.5 + 2 + 1)
    )
    select name as subject, expected, emissions as computed,
    expected * case when link_id in (14, 28) then 2e-5 else 1e-9 end as tolerance from paired
    union all select name || ' assumes ' || lacks, 1, case coalesce(assumed, '') when lacks then 1 else 0 end, 0 from paired
    union all select cause, amount, hydrocarbons, 1e-9 from left_out left join inventory_account using (cause)
    union all select 'its own benzene, in tons', (60 + 40) / 2000.0, reported_emissions, 1e-12 from paired where link_id = 1
    union all select 'first line of a row', 1, row_id, 0 from paired where link_id = 1
    union all select 'first line of a kind', 1, min(row_id), 0 from inventory_kind
    union all select 'toxics of exhaust with vapor', 6, count(*), 0 from inventory_toxic where link_id = 7
    union all select 'toxics of vapor', 2, count(*), 0 from inventory_toxic where link_id = 8
    union all select 'VOC from TOG', 3 * 0.83446, used_voc, 1e-9 from inventory_hydrocarbons where link_id = 3
    union all select 'a mixed row has exhaust', 2, has_exhaust + is_mixed, 0 from inventory_hydrocarbons where link_id = 7
    union all select 'benzene per unit of exhaust share', 2 * (summer / 0.83446 - vapor), used_voc * shifted_ratio, 1e-9
    from inventory_hydrocarbons inner join inventory_shift using (fuel_set, kind_key) cross join cycle where link_id = 7

recorded_inventory:
  source: Recorded from MOBILE6.2.03; its rows as MOVES records, and its ratios in a mix that is 70% exhaust
  evidence: program
  given: [mobile6_process_share, project_reg_class, project_moves_process, smoke_pollutant_code, moves_fuel_type]
  summary: Toxics of an inventory with three-way catalysts
  inputs:
    given: >
      with class (vehicle_class, fuel_type_id, reg_class_id) as (values
        ('LDGV', 1, 20), ('LDGT2', 1, 30), ('HDGV2b', 1, 41), ('HDGV6', 1, 46), ('HDGB', 1, 48), ('LDDT34', 2, 30), ('HDDV6', 2, 46)
      )
      select row_number() over (order by vehicle_class, model_year, process) as link_id, *
      from recorded_hydrocarbons inner join class using (vehicle_class)
      where fuel = 'case_03' and process like '%exhaust'
    car: select * from given where vehicle_class = 'LDGV' order by link_id limit 1
    original: select * from recorded_fuels where fuel = 'case_03'
    fuel: >
      select 'twin ' || cast(month as text) as fuel, original.season, rvp_psi, aromatics_vol_pct, olefins_vol_pct,
      benzene_vol_pct, e200_pct, e300_pct, mtbe_vol_pct, mtbe_share, etbe_vol_pct, etbe_share, ethanol_vol_pct,
      ethanol_share, tame_vol_pct, tame_share, min_temp_f, max_temp_f, rvp_waiver
      from original cross join project_month where month < 3
    county_fuel: select fuel, season from fuel
    inventory_option: [{exhaust_share: 0.7}]
    ratio_option: [{diesel: mobile6}]
    inventory_record: >
      select link_id, calendar_year, model_year, fuel_type_id, reg_class_id, '87' as pollutant_code, voc as amount,
      case process when 'start_exhaust' then 2 else 1 end as process_id from given
      union all select link_id, calendar_year, model_year, fuel_type_id, reg_class_id, '86', tog,
      case process when 'start_exhaust' then 2 else 1 end from given
      union all select 9999, calendar_year, model_year, 1, 20, '87', 2, null from car
  compare: >
    with part as (
      select (select emissions / voc from car inner join recorded_toxics
      using (fuel, calendar_year, vehicle_class, model_year, process) where pollutant = 'benzene') as exhaust,
      sum(ratio * case process when 'diurnal' then 0.01372 when 'hot_soak' then 0.15498 when 'resting_loss' then 0.1128
      when 'running_loss' then 0.17851 end) / 0.46001 as vapor
      from recorded_ratios where fuel = 'case_03' and pollutant = 'benzene'
    ), compared (subject, expected, computed) as (
      select vehicle_class || ' ' || cast(given.model_year as text) || ' ' || pollutant, recorded.emissions, ours.emissions
      from given inner join recorded_toxics as recorded using (fuel, calendar_year, vehicle_class, model_year, process)
      left join inventory_toxic as ours using (link_id, pollutant)
      union all select 'mixed', 2 * (0.7 * exhaust + 0.3 * vapor),
      (select emissions from inventory_toxic where link_id = 9999 and pollutant = 'benzene') from part
      union all select 'per unit of exhaust share', 2 * (exhaust - vapor),
      (select 2 * shifted_ratio from inventory_shift) from part
    )
    select *, 2e-5 * expected + 1e-9 as tolerance from compared

default_model_years:
  source: A separate implementation of the default model years, on MOVES5's travel shares and rates
  evidence: implementation
  summary: Each model year's part of the VOC
  inputs:
    inventory_record: select distinct calendar_year, 'VOC' as pollutant_code, 1 as amount from independent_weights
  # The other implementation had unrounded inputs. Ours have six decimals (shares) and five digits (rates).
  compare: >
    select cast(source_type_id as text) || ' ' || cast(model_year as text) || ' in ' || cast(calendar_year as text)
    as subject, other.weight as expected, ours.weight as computed,
    5e-7 + other.weight * (5e-7 / travel_share + 2 * 5e-5) as tolerance
    from (select *, calendar_year - model_year as age from independent_weights) as other
    left join model_year_weight as ours using (calendar_year, source_type_id, fuel_type_id, model_year)
    left join moves_travel_share using (source_type_id, age)

inventory_codes:
  source: The project's maps of MOVES's classes and processes, and SMOKE's SCCs, written out again
  evidence: implementation
  summary: The class and process that each code stands for
  inputs:
    listed: >
      with by_class (fuel_type_id, reg_class_id, vehicle_class) as (values
        (1, 10, 'MC'), (1, 20, 'LDGV'), (1, 30, 'LDGT2'), (1, 41, 'HDGV2b'), (1, 42, 'HDGV4'),
        (1, 46, 'HDGV6'), (1, 47, 'HDGV8a'), (1, 48, 'HDGB'), (2, 20, 'LDDV'), (2, 30, 'LDDT34'),
        (2, 41, 'HDDV2b'), (2, 42, 'HDDV4'), (2, 46, 'HDDV6'), (2, 47, 'HDDV8b'), (2, 48, 'HDDBT')
      ), by_scc (scc, vehicle_class, process) as (values
        ('220100123X', 'LDGV', 'start_exhaust'), ('220102000V', 'LDGT2', 'diurnal'), ('2201040110', 'LDGT3', 'hot_soak'),
        ('220107033X', 'HDGV2b', 'running_exhaust'), ('220108000V', 'MC', 'resting_loss'), ('2230001000', 'LDDV', 'start_exhaust'),
        ('2230060000', 'LDDT34', 'running_exhaust'), ('2230071000', 'HDDV2b', 'running_exhaust'),
        ('2230072000', 'HDDV4', 'running_exhaust'), ('2230073000', 'HDDV6', 'running_exhaust'),
        ('2230075000', 'HDDBT', 'running_exhaust'), ('2201210112', 'LDGV', 'diurnal'), ('2201210412', 'LDGV', 'running_loss'),
        ('2201210113', 'LDGV', 'resting_loss'), ('2201219013', 'LDGV', 'running_loss'), ('2201110211', 'MC', 'resting_loss'),
        ('2201210218', 'LDGV', 'refueling'), ('2201210119', 'LDGV', 'refueling'), ('2202210102', 'LDDV', 'start_exhaust'),
        ('2202620191', 'HDDV8b', 'running_exhaust')
      ), line as (
        select cast(null as text) as scc, fuel_type_id, reg_class_id, 1 as process_id, vehicle_class, 'running_exhaust' as process from by_class
        union all select scc, null, null, null, vehicle_class, process from by_scc
      )
      select row_number() over (order by scc, vehicle_class) as link_id, * from line
    inventory_record: select *, 2020 as calendar_year, 2005 as model_year, 'VOC' as pollutant_code, 1 as amount from listed
    hydrocarbon_option: [{voc_per_tog: 0.8}]
  compare: >
    select coalesce(listed.scc, vehicle_class) || ', TOG per VOC' as subject, 1e-12 as tolerance,
    case when process like '%exhaust' then 1 / 0.8 else 1 end as expected, tog_per_voc as computed
    from listed inner join inventory_source using (link_id) left join inventory_part using (kind_key, vehicle_class, process)

subtotals:
  source: The project's rule for a row that covers others by its codes, worked out for invented rows
  evidence: implementation
  summary: Subtotals, rests and rows that are too large, beside their parts
  inputs:
    fuel: [*fuel]
    county_fuel: [{fuel: a, season: summer}]
    inventory_record:
      # Two parts, their subtotal within 0.5%, a rest, and a total of all that has no fuel type.
      - &part {row_id: 1, county_code: "01001", calendar_year: 2020, source_type_id: 21, fuel_type_id: 1, process_id: 1,
               pollutant_code: VOC, amount: 100}
      - {<<: *part, row_id: 2, process_id: 2, amount: 50}
      - {<<: *part, row_id: 3, process_id: null, amount: 150.7}
      - {<<: *part, row_id: 4, source_type_id: 31, amount: 40}
      - {<<: *part, row_id: 5, source_type_id: 31, process_id: null, amount: 39.7}
      - {<<: *part, row_id: 6, source_type_id: null, fuel_type_id: null, process_id: null, amount: 229.7}
      # Just past 0.5%.
      - {<<: *part, row_id: 7, county_code: "02001"}
      - {<<: *part, row_id: 8, county_code: "02001", process_id: null, amount: 100.6}
      # Sums with and without the crankcase, and a state beside its counties.
      - {<<: *part, row_id: 9, county_code: "04001"}
      - {<<: *part, row_id: 10, county_code: "04001", process_id: 15, amount: 2}
      - {<<: *part, row_id: 11, county_code: "04001", process_id: null, amount: 102}
      - {<<: *part, row_id: 12, county_code: "05001"}
      - {<<: *part, row_id: 13, county_code: "05001", process_id: 15, amount: 2}
      - {<<: *part, row_id: 14, county_code: "05001", process_id: null}
      - {<<: *part, row_id: 15, county_code: "06001", amount: 1}
      - {<<: *part, row_id: 16, county_code: "06003", amount: 2}
      - {<<: *part, row_id: 17, county_code: "06000", amount: 3}
      # Wider SCCs and modes. Refueling, off-network idling and permeation are no parts of these.
      - &by_scc {row_id: 18, county_code: "08001", calendar_year: 2020, scc: "2201210401", pollutant_code: VOC, amount: 7}
      - {<<: *by_scc, row_id: 19, scc: "2201210080"}
      - {<<: *by_scc, row_id: 20, scc: "2201210062"}
      - {<<: *by_scc, row_id: 21, scc: "2201310172"}
      - {<<: *by_scc, row_id: 22, scc: "2201310192"}
      - {<<: *by_scc, row_id: 23, scc: "220102023X"}
      - {<<: *by_scc, row_id: 24, scc: "2201060000"}
      - &moded {<<: *by_scc, row_id: 25, scc: "2201001000", mode: EXH}
      - {<<: *moded, row_id: 26, mode: EXR, amount: 3}
      - {<<: *moded, row_id: 27, mode: EXS, amount: 4}
      - {<<: *moded, row_id: 28, mode: EVP}
      - {<<: *moded, row_id: 29, mode: EPM}
      # A TOG for the year beside its VOC by month, and one that is far too small to be their total.
      - {<<: *part, row_id: 30, county_code: "09001", month: 7}
      - {<<: *part, row_id: 31, county_code: "09001", pollutant_code: TOG, amount: 120}
      - {<<: *part, row_id: 32, county_code: "10001", month: 7}
      - {<<: *part, row_id: 33, county_code: "10001", pollutant_code: TOG, amount: 90}
  define:
    ours: select * from inventory_overlap
  compare: >
    with worked (row_id, relation, parts_amount) as (values
      (3, 'subtotal', 100 + 50), (5, 'the rest', 40), (6, 'subtotal', 100 + 50 + 40 + 39.7), (8, 'too large', 100),
      (11, 'subtotal', 102), (14, 'subtotal', 102), (17, 'subtotal', 3), (19, 'subtotal', 7), (24, 'subtotal', 7),
      (25, 'subtotal', 3 + 4), (31, 'subtotal', 100), (33, 'the rest', 100)
    ), compared (subject, expected, computed) as (
      select 'row ' || cast(row_id as text) || ' is ' || relation, worked.parts_amount, ours.parts_amount
      from worked left join ours using (row_id, relation)
      union all select 'rows that cover others', 12, count(*) from ours
      union all select 'the first part of a total', 1, part_row_id from ours where row_id = 6
      union all select 'subtotals in the account', 150.7 + 229.7 + 102 + 100 + 3 + 7 + 7, hydrocarbons
      from inventory_account where cause = 'subtotals beside their parts'
      union all select 'the row that a command refuses', 8, row_id from inventory_doubt
      union all select 'its VOC has no result', 100.6, hydrocarbons from inventory_account where cause like 'a fault%'
      union all select 'a subtotal needs no fuel type', 0, count(*) from inventory_problem
    )
    select *, 1e-9 as tolerance from compared

one_source:
  source: The project's rules for months that miss their year, repeated rows, and VOC and TOG under two labels
  evidence: implementation
  summary: What each source holds, or why it has no result
  inputs:
    fuel: [*fuel, {<<: *fuel, season: winter}]
    county_fuel: [{fuel: a, season: summer}, {fuel: a, season: winter}]
    inventory_record:
      - &year {row_id: 1, link_id: 1, calendar_year: 2020, scc: "2201210401", pollutant_code: VOC, amount: 120}
      - {<<: *year, row_id: 2, link_id: 2, amount: 12.1}
      - {<<: *year, row_id: 3, link_id: 3, amount: 11.8}
      - {<<: *year, row_id: 4, link_id: 4, amount: 0}
      - {<<: *year, row_id: 5, link_id: 5, pollutant_code: TOG, amount: 150}
      - {<<: *year, row_id: 6, link_id: 5, rate_table: RPD}
      - {<<: *year, row_id: 7, link_id: 7, run_id: 1}
      - {<<: *year, row_id: 8, link_id: 7, run_id: 2}
      - {<<: *year, row_id: 9, link_id: 7, run_id: 3, pollutant_code: TOG}
      - {<<: *year, row_id: 10, link_id: 10}
      - {<<: *year, row_id: 11, link_id: 10, pollutant_code: "87.00", amount: 1}
      - {<<: *year, row_id: 12, link_id: 12}
      - {<<: *year, row_id: 13, link_id: 12, amount: 0}
      - {<<: *year, row_id: 14, link_id: 14}
      - {<<: *year, row_id: 15, link_id: 14, pollutant_code: TOG, amount: 114}
      - {<<: *year, row_id: 16, link_id: 16, model_year: 2022}
    inventory_month: select row_id, 7 as month, 12 as amount from inventory_record where row_id < 5
  define:
    ours: select * from inventory_hydrocarbons where cause is null
  compare: >
    with faults (code, row_id, row_count) as (values
      ('months_miss_their_year', 3, 1), ('voc_and_tog_apart', 7, 3), ('repeated_sources', 10, 1),
      ('source_voc_above_tog', 14, 1), ('source_model_year_ahead', 16, 1)
    ), compared (subject, expected, computed) as (
      select code, faults.row_count, found.row_count from faults left join inventory_doubt as found using (code, row_id)
      union all select 'July as given', 12, voc from ours where row_id = 1 and month = 7
      union all select 'March takes a part of the rest', (120 - 12) / 11.0, voc from ours where row_id = 1 and month = 3
      union all select 'and says so', 12, sum(assumes_season) from ours where row_id = 1
      union all select 'months within 1% of their year, or without one', 12 + 12, sum(voc) from ours where row_id in (2, 4)
      union all select 'VOC and TOG as one source', 120 + 150, voc + tog from ours where rate_table = 'RPD'
      union all select 'a repeated row of 0 does no harm', 120, sum(voc) from ours where row_id = 12
      union all select 'all that has a result', 120 + 12 + 12 + 120 + 120, sum(coalesce(voc, tog)) from ours
    )
    select *, 1e-9 as tolerance from compared

roads_and_diesels:
  source: Arithmetic on the project's split of processes, and on MOVES5's and MOBILE6.2's benzene ratios for diesels
  evidence: implementation
  summary: The processes of a row whose road is known, and the diesel ratios of the model that made it
  inputs:
    fuel: [*fuel]
    county_fuel: [{fuel: a, season: summer}]
    inventory_record:
      - &road {link_id: 1, calendar_year: 2020, model_year: 2000, scc: "2201210080", road_type_id: 5, pollutant_code: VOC, amount: 1}
      - {<<: *road, link_id: 2, road_type_id: null, rate_table: RPV}
      - {<<: *road, link_id: 3, road_type_id: null, rate_table: RPD, mode: EVP}
      - {<<: *road, link_id: 4, road_type_id: null, scc: "2202620172"}
      - {<<: *road, link_id: 5, scc: "2201110080", mode: EVP}
      - {<<: *road, link_id: 6, scc: "2201110080"}
      - {<<: *road, link_id: 7, process_id: 2}
      - {<<: *road, link_id: 8, road_type_id: null, scc: "2201001230"}
      - {<<: *road, link_id: 9, scc: "2202620080", model_year: 2008}
      - {<<: *road, link_id: 10, scc: "2202620080", model_year: 2015}
      - {<<: *road, link_id: 11, road_type_id: null, scc: "2230074000"}
  define:
    split: >
      select cast(link_id as integer) as link, process, sum(weight) as weight
      from inventory_source inner join inventory_part using (kind_key) group by 1, 2
    ours: select cast(link_id as integer) as link, emissions from inventory_toxic where pollutant = 'benzene'
  compare: >
    with worked (link, process, weight) as (values
      (1, 'running_exhaust', 0.27725 / (0.27725 + 0.17851)), (1, 'running_loss', 0.17851 / (0.27725 + 0.17851)),
      (2, 'start_exhaust', 0.26275 / (0.26275 + 0.01372 + 0.15498 + 0.1128)), (3, 'running_loss', 1), (4, 'start_exhaust', 1),
      (5, 'hot_soak', 0.05961 / (0.00164 + 0.05961 + 0.16759)), (6, 'running_exhaust', 1), (7, 'start_exhaust', 1),
      (8, 'start_exhaust', 0.26275 / 1.00001)
    ), diesel (link, ratio) as (values (4, 0.007835438), (9, 0.0129), (10, 0), (11, 0.0105)
    ), compared (subject, expected, computed) as (
      select cast(link as text) || ' ' || process, worked.weight, split.weight from worked left join split using (link, process)
      union all select 'benzene of ' || cast(link as text), ratio, emissions from diesel left join ours using (link)
    )
    select *, 1e-9 as tolerance from compared
