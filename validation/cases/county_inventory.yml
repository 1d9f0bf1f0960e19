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
      - {<<: *voc, link_id: 34, month: null, pollutant_code: TOG, amount: 7}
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
      ('no fuel for its place and month', 2), ('totals beside their modes', 2 + 2), ('years beside their months', 7),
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
    inventory_record: >
      select link_id, calendar_year, model_year, fuel_type_id, reg_class_id, '87' as pollutant_code, voc as amount,
      case process when 'start_exhaust' then 2 else 1 end as process_id from given
      union all select link_id, calendar_year, model_year, fuel_type_id, reg_class_id, '86', tog,
      case process when 'start_exhaust' then 2 else 1 end from given
      union all select 0, calendar_year, model_year, 1, 20, '87', 2, null from car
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
      (select emissions from inventory_toxic where link_id = 0 and pollutant = 'benzene') from part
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
