recorded_fleet:
  source: MOBILE6.2.03's own hydrocarbons for all classes and model years, times the ratios
  evidence: program
  summary: Default fleet mg/mi of 40 fuels and years
  inputs: &fuels
    fuel: select * from recorded_fleet_fuels
    extra_fuel_year: select fuel, season, calendar_year from recorded_fleet_fuels
  compare: >
    select fuel || ' ' || pollutant as subject, recorded.mg_per_mi as expected,
    ours.mg_per_mi as computed, 0.03 * recorded.mg_per_mi as tolerance
    from recorded_fleet_toxics as recorded left join fleet_toxic as ours using (fuel, pollutant)

independent_fleet:
  source: A separate implementation of the fitted fleet
  evidence: implementation
  summary: Default fleet mg/mi of 40 fuels and years
  inputs: *fuels
  define:
    ours: '{{ query("fleet_amount", by_part=false) }}'
  compare: >
    select fuel || ' ' || pollutant as subject, reference_mg_per_mi as expected,
    ours.mg_per_mi as computed, 1e-5 * reference_mg_per_mi as tolerance
    from recorded_fleet_toxics as recorded left join ours using (fuel, pollutant)

independent_fleet_limits:
  source: A separate implementation of the fitted fleet
  evidence: implementation
  summary: Miles and hydrocarbons by class, at the limits of the curves and with default weather and sulfur
  inputs:
    given:
      - &arctic {fuel: arctic, season: winter, calendar_year: 1990, rvp_psi: 6.5, min_temp_f: -1, max_temp_f: 0, outside: 1}
      - {<<: *arctic, fuel: cold night, calendar_year: 2000, rvp_psi: 12, min_temp_f: 25, max_temp_f: 65, sulfur_ppm: 600, outside: 0}
      - {<<: *arctic, fuel: cool night, calendar_year: 2000, rvp_psi: 12, min_temp_f: 26, max_temp_f: 67, sulfur_ppm: 100}
      - {fuel: usual summer, season: summer, calendar_year: 2003, rvp_psi: 9, outside: 0}
      - &usual {fuel: usual winter, season: winter, calendar_year: 2004, rvp_psi: 13, market_share: 0.75, outside: 0}
      - {<<: *usual, market_share: 0.25, sulfur_ppm: 100}
      - &hot {fuel: e15, season: summer, calendar_year: 2050, rvp_psi: 8, min_temp_f: 90, max_temp_f: 120, sulfur_ppm: 620,
              ethanol_vol_pct: 15, outside: 0}
      - {<<: *hot, fuel: too hot, max_temp_f: 121, outside: 1}
      - {<<: *hot, fuel: freezing, min_temp_f: 0, max_temp_f: 10}
    fuel: select *, 30 as aromatics_vol_pct, 10 as olefins_vol_pct, 1 as benzene_vol_pct, 45 as e200_pct, 82 as e300_pct from given
    fuel_year: select distinct fuel, season, calendar_year from given
  compare: >
    with ours as (
      select fuel, fleet_class, sum(case when process like '%exhaust' then vmt * tog end) as tog,
      sum(case when process like '%exhaust' then vmt * voc end) as voc,
      sum(case when process like '%exhaust' then 0 else vmt * tog end) as vapor
      from fleet_hydrocarbons group by fuel, fleet_class
    ), paired as materialized (
      select *, fuel || ' ' || fleet_class as name from independent_fleet_hydrocarbons
      left join ours using (fuel, fleet_class) left join fleet_case using (fuel)
      left join fleet_travel using (table_year, season, fleet_class)
    ), flagged as (select * from given inner join fleet_case using (fuel)
    ), compared (subject, expected, computed) as (
      select name || ' exhaust TOG', exhaust_tog_g, tog from paired
      union all select name || ' exhaust VOC', exhaust_voc_g, voc from paired
      union all select name || ' vapor', vapor_g, vapor from paired
      union all select name || ' miles', vmt, class_vmt from paired
      union all select fuel || ', extrapolated weather', outside, weather_extrapolated from flagged
      union all select fuel || ', extrapolated sulfur', case when calendar_year = 2050 then 1 else 0 end, sulfur_extrapolated from fleet_case
      union all select fuel || ', default sulfur', case when fuel = 'arctic' or fuel like 'usual%' then 1 else 0 end, has_default_sulfur from fleet_case
      union all select 'oldest model year of 2003', 2003 - 24, min(oldest_model_year) from fleet_vehicle_rate where calendar_year = 2003
      union all select 'pools that end before they begin', 0, count(*) from fleet_vehicle_rate where oldest_model_year > model_year
      union all select 'first year', 1990, first_calendar_year from mobile6_fleet_constant
      union all select 'last year', 2050, last_calendar_year from mobile6_fleet_constant
    )
    select *, 1e-7 * expected as tolerance from compared

pooled_fleet:
  source: Arithmetic on EPA 2002, Equation 2, for two invented model years that share their ratios
  evidence: implementation
  define:
    fleet_vehicle_rate: >
      select 'a' as fuel, 'summer' as season, 2007 as calendar_year, 'LDGV' as fleet_class, 'LDGV' as vehicle_class,
      year as model_year, year as oldest_model_year, 10 as vmt, 3 as start_tog, year - 2000 as start_voc, 0 as running_tog, 0 as running_voc,
      0.5 as hot_soak_g_per_mi, 0 as diurnal_g_per_mi, 0 as running_loss_g_per_mi, 0 as resting_loss_g_per_mi,
      0 as refueling_g_per_mi from year where year in (2001, 2002)
    fuel_year: select distinct fuel, season, calendar_year from fleet_vehicle_rate
    fleet_ratio_key: >
      select calendar_year, season, vehicle_class, model_year, process, emission_type, 0 as fixed_set_id,
      0 as pool_id, 1 as is_counted,
      case emission_type when 'exhaust' then 1 else -1 end as mix_id,
      case emission_type when 'exhaust' then 1 else 2 end as ratio_id
      from fleet_vehicle_rate cross join process
    fleet_mix_ratio: >
      select 'a' as fuel, 'summer' as season, 1 as mix_id, 'exhaust' as emission_type
      {% for name in toxics %}, 0.01 as {{ name }}_to_tog, 0.04 as {{ name }}_to_voc{% endfor %}
      union all select 'a', 'summer', -1, 'evaporative'{% for name in toxics %}, 0.02, 0{% endfor %}
    fleet_case: select distinct fuel, season, calendar_year, 2007 as table_year, 1 as weather_extrapolated, 0 as sulfur_extrapolated from fleet_vehicle_rate
    fleet_miles: select 2007 as calendar_year, 'summer' as season, 'LDGV' as fleet_class, 20 as class_vmt, 50 as fleet_vmt
    fuel_extrapolation: select 'b' as fuel, 'summer' as season
    ours: '{{ query("fleet_amount", by_part=false) }}'
  values:
    - subject: mg/mi, 1000 * 10 * (0.01 * (3 + 3) + 0.04 * (1 + 2) + 0.02 * (0.5 + 0.5)) / 50
      printed: "40.00000"
      from: mg_per_mi from ours where pollutant = 'benzene' and extrapolated = 1

recorded_high_emitters:
  source: Recorded from MOBILE6.2.03; 85% of the cars of 1981 have a three-way catalyst
  evidence: program
  inputs:
    fleet_year: [{calendar_year: 1981, oldest_model_year: 1981}]
  values:
    - {subject: new cars in summer, printed: "0.034207", from: high_emitter_weight / 0.85 from technology_mix where vehicle_class = 'LDGV' and season = 'summer'}

area_fuels:
  source: EPA 2002, Appendix, with MOBILE6.2's default sulfur and the project's cap from 2004
  evidence: implementation
  summary: Chicago's summer fuel and its sulfur, year by year
  compare: >
    with expected (calendar_year, fuel_year, sulfur_ppm) as (
      values (1990, 1990, 512), (1995, 1990, 512), (1996, 1996, 492), (2003, 1996, 492), (2004, 1996, 121),
      (2006, 1996, 33), (2007, 2007, 30), (2050, 2007, 30)
    )
    select cast(expected.calendar_year as text) as subject, expected.sulfur_ppm as expected,
    ours.sulfur_ppm as computed, 0 as tolerance
    from expected left join area_fuel as ours
    on ours.season = 'summer' and expected.calendar_year = ours.calendar_year
    and ours.fuel = 'chicago-' || cast(expected.fuel_year as text)
