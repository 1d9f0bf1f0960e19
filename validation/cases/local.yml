# A local fleet's settings hold for a whole run, so each case takes one of the 120 that were recorded.
# The tests take them all.
local_fleet_1: &local
  source: MOBILE6.2.03's own hydrocarbons times the ratios, and a separate implementation of the fitted local fleet
  evidence: implementation
  summary: mg/mi under a road, ages, a mix, an inspection program and altitude together
  inputs: &settings
    chosen: select * from recorded_local_fuels where fuel = 'local_094'
    fuel: select * from chosen
    extra_fuel_year: select * from chosen
    fleet_road: select * from chosen where is_link = 0
    road_link: select *, 1000 as vmt from chosen where is_link = 1
    fleet_inspection: select * from chosen
    fleet_altitude: select * from chosen
    fleet_age: select age_class, age, share from recorded_local_ages inner join chosen using (fuel)
    fleet_mix: select fleet_class, vmt_share from recorded_local_mixes inner join chosen using (fuel)
  define:
    ours: '{{ query("fleet_amount", by_part=false) }}'
  compare: >
    with paired as materialized (
      select pollutant, recorded.mg_per_mi as program, reference_mg_per_mi, ours.mg_per_mi as computed
      from chosen inner join recorded_local_toxics as recorded using (fuel) left join ours using (pollutant)
    )
    select pollutant as subject, reference_mg_per_mi as expected, computed, 1e-5 * reference_mg_per_mi as tolerance from paired
    union all
    select pollutant || ', the program', program, computed,
    case pollutant when 'mtbe' then 0.1 * program + 1e-4 else 0.07 * program end from paired
local_fleet_2:
  <<: *local
  inputs: {<<: *settings, chosen: select * from recorded_local_fuels where fuel = 'local_084'}
local_fleet_3:
  <<: *local
  inputs: {<<: *settings, chosen: select * from recorded_local_fuels where fuel = 'local_087'}
road_link_1: &link
  <<: *local
  summary: A link's mg/mi under ages, a mix, an inspection program and altitude
  inputs: {<<: *settings, chosen: select * from recorded_local_fuels where fuel = 'local_110'}
  define:
    ours: select pollutant, (mg_per_mi + emissions) / 2 as mg_per_mi from link_toxic  -- It has 1,000 miles.
road_link_2:
  <<: *link
  engines: [duckdb]
  inputs: {<<: *settings, chosen: select * from recorded_local_fuels where fuel = 'local_109'}
  define:
    ours: '{{ query("link_total", chosen=["road_type"]) }}'

worked_link:
  source: Arithmetic on the fitted curves, for a car of 2000 in Atlanta's summer of 2007 on an arterial at 32 mph
  evidence: implementation
  inputs:
    fuel: select * from published_fuel where fuel = 'atlanta-2007' and season = 'summer'
    fleet_year: seed
    fleet_road: [{road_type: arterial, speed_mph: 32}]
    fleet_inspection: [{program: enhanced}]
    road_link:
      - &road {fuel: atlanta-2007, season: summer, calendar_year: 2007, road_type: arterial, speed_mph: 32, vmt: 1}
      - {<<: *road, speed_mph: 80}
      - {<<: *road, speed_mph: 0}
      - {<<: *road, road_type: ramp}
  values:
    - subject: 0.27678 * (0.86627 - 0.194 * 0.94739) g/mi of VOC
      printed: "0.18890"
      from: running_voc from fleet_vehicle_rate where vehicle_class = 'LDGV' and model_year = 2000
    - {subject: the whole link's benzene, printed: "10.051", from: mg_per_mi from link_toxic where row_id = 1 and pollutant = 'benzene'}
    - {subject: "speeds used, 32 + 65 + 2.5 + 34.6", printed: "134.100", from: sum(used_speed_mph) from link_speed}

miles_under_a_mix:
  source: Arithmetic on the project's rule that a local fleet has a million miles
  evidence: implementation
  inputs:
    fuel: select * from published_fuel where fuel = 'atlanta-2007' and season = 'summer'
    fleet_year: seed
    fleet_mix: [{fleet_class: LDGV, vmt_share: 30}, {fleet_class: HDDV, vmt_share: 10}]
  values:
    - {subject: "the cars' miles, 30 of 40 parts", printed: "750000", from: sum(vmt) from local_travel where fleet_class = 'LDGV'}
miles_under_ages:
  source: Arithmetic on the project's rule that a local fleet has a million miles
  evidence: implementation
  inputs:
    fuel: select * from published_fuel where fuel = 'atlanta-2007' and season = 'summer'
    fleet_year: seed
    fleet_age: [{age_class: LDV, age: 3, share: 1}]
  values:
    - {subject: the fleet's miles, printed: "1000000", from: sum(vmt) from local_travel}

inspected_vapor:
  source: The fitted credit of an enhanced program for a car of 2000 at age 20, which the weather does not scale at 77 F
  evidence: implementation
  inputs:
    fuel:
      - {fuel: a, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 1,
         e200_pct: 45, e300_pct: 82, min_temp_f: 77, max_temp_f: 77}
    fleet_year: [{calendar_year: 2020}]
    fleet_inspection: [{program: enhanced}]
  values:
    - subject: the part of hot soak that is left
      printed: "0.86700"
      from: >
        inspected.hot_soak_g_per_mi / national.hot_soak_g_per_mi
        from local_vehicle_rate as inspected inner join national_vehicle_rate as national using (vehicle_class, model_year)
        where vehicle_class = 'LDGV' and model_year = 2000

moves_ages:
  source: Arithmetic on the project's rule, the plain mean of the source types in an age class
  evidence: implementation
  summary: Ages from MOVES's source types, as fractions or counts
  engines: [duckdb]
  inputs:
    moves_age_row: >
      select source_type_id, 2020 as calendar_year, age, case age when 0 then source_type_id else 100 end as share, age as row_id
      from moves_source_type cross join (values (0), (1)) as ages (age)
  define:
    ours: '{{ query("moves_age") }}'
  compare: >
    with worked (age_class, expected) as (values
      ('LDV', 21 / 121), ('LDT12', (31 / 131 + 32 / 132) / 2), ('LDT34', (31 / 131 + 32 / 132) / 2),
      ('HDV', (41 / 141 + 42 / 142 + 43 / 143 + 51 / 151 + 52 / 152 + 53 / 153 + 54 / 154 + 61 / 161 + 62 / 162) / 9)
    )
    select age_class as subject, expected, share as computed, 1e-12 as tolerance
    from worked left join (select * from ours where age = 0) using (age_class)
