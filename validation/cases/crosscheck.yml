recorded_moves_ratios:
  source: Recorded from a MOVES5 run, and from its ratio code on other fuels
  evidence: program
  summary: MOVES5's ratios to VOC in running exhaust
  inputs:
    fuel: select * from recorded_moves_fuels where fuel like '%1' or fuel = 'moves_9114'
    fuel_year: select distinct fuel, season, calendar_year from fuel inner join recorded_moves_ratios using (fuel)
  compare: >
    select fuel || ' ' || cast(model_year as text) || ' in ' || cast(calendar_year as text) || ' ' || pollutant
    as subject, moves5_ratio as expected, ratio as computed,
    moves5_ratio * case origin when 'output' then 2e-5 else 1e-6 end as tolerance
    from recorded_moves_ratios left join (select * from moves_ratio where fuel_type = 'gasoline') as ours
    using (fuel, calendar_year, model_year, pollutant)
    where fuel in (select fuel from fuel)

worked_crosscheck:
  source: Arithmetic on MOVES5's ratios and VOC per TOG, and on EPA 2002, Table 2.3
  evidence: implementation
  summary: Both methods' ratios to VOC; -1 is a ratio that MOVES5's figures do not cover
  inputs:
    fuel:
      - &e10 {fuel: e10, season: summer, rvp_psi: 8, sulfur_ppm: 7.15, aromatics_vol_pct: 23.14, olefins_vol_pct: 7.33,
              benzene_vol_pct: 0.713, e200_pct: 45.75, e300_pct: 83.45, t50_f: 222.95, t90_f: 327.77, ethanol_vol_pct: 10}
      - {<<: *e10, fuel: graded, market_share: 0.75, ethanol_vol_pct: 15, benzene_vol_pct: 0.2}
      - {<<: *e10, fuel: graded, market_share: 0.25, benzene_vol_pct: 3.8}
      - {<<: *e10, fuel: e16, ethanol_vol_pct: 15.5}
      - {<<: *e10, fuel: ether, ethanol_vol_pct: 0, mtbe_vol_pct: 11}
      - {<<: *e10, fuel: edge, benzene_vol_pct: 0.2, olefins_vol_pct: 15}
      - {<<: *e10, fuel: low, sulfur_ppm: 1.95}
      - {<<: *e10, fuel: high, benzene_vol_pct: 3.8}
    fleet_year: [{calendar_year: 2020}]
    crosscheck_class: [{vehicle_class: LDGV}, {vehicle_class: MC}, {vehicle_class: LDDV}, {vehicle_class: HDDV8b}]
  compare: >
    with worked (fuel, vehicle_class, model_year, pollutant, mobile6, moves5, outside) as (values
      ('e10', 'MC', 1996, 'benzene', (0.8551 * 0.713 + 0.12198 * 23.14 - 1.1626) / 100 / 0.83446, 0.0372268, 0),
      ('e10', 'LDGV', 2015, 'acrolein', 0.0006 / 0.62897, -1, 0), ('e10', 'LDGV', 1980, 'acrolein', 0.0006 / 0.83446, -1, 0),
      ('e10', 'LDDV', 2006, 'benzene', 0.0200, 0.007835438, 0), ('e10', 'LDDV', 2007, 'benzene', 0.0200 / 0.46288, 0.0129, 0),
      ('e10', 'LDDV', 2010, 'benzene', 0.0200 / 0.56835, 0, 0), ('e10', 'LDDV', 2009, 'butadiene', 0.0090 / 0.46288, 0.0008, 0),
      ('e10', 'LDDV', 1980, 'butadiene', 0.0090, 0.002917763, 0), ('e10', 'LDDV', 2020, 'formaldehyde', 0.0386 / 0.56835, 0.0266, 0),
      ('e10', 'LDDV', 2008, 'formaldehyde', 0.0386 / 0.46288, 0.2174, 0), ('e10', 'LDDV', 1999, 'formaldehyde', 0.0386, 0.07822528, 0),
      ('e10', 'HDDV8b', 2015, 'benzene', 0.0105 / 0.56835, -1, 0),
      ('graded', 'MC', 2015, 'benzene', (0.8551 * 1.1 + 0.12198 * 23.14 - 1.1626) / 100 / 0.83446,
       0.04654 * (1 + 0.24 * (0.75 * 0.2 + 0.25 * 3.8 - 0.66)), 1),
      ('e16', 'MC', 2015, 'butadiene', 0.0092 * (1 + 15.5 / 3.5 * 0.3488 * 0.1233) / 0.83446, -1, 1),
      ('ether', 'MC', 2015, 'butadiene', 0.0092 * (1 + 11 / 2.7 * 0.1786 * 0.1517) / 0.83446, -1, 0),
      ('edge', 'MC', 2015, 'butadiene', null, 0, 0), ('low', 'MC', 2015, 'butadiene', null, 0, 1),
      ('high', 'MC', 2015, 'butadiene', null, 0, 1)
    ), paired as (
      select *, fuel || ' ' || vehicle_class || ' ' || cast(model_year as text) || ' ' || pollutant as name
      from worked left join crosscheck_ratio using (fuel, vehicle_class, model_year, pollutant)
    )
    select name || ', MOBILE6.2' as subject, mobile6 as expected, mobile6_ratio as computed, 1e-9 as tolerance
    from paired where mobile6 is not null
    union all select name || ', MOVES5', moves5, coalesce(moves5_ratio, -1), 5e-8 from paired
    union all select name || ', extrapolated', outside, extrapolated, 0 from paired
    union all select 'mixed grades of which one is outside the range', 1, max(extrapolated), 0
    from moves_ratio where fuel = 'graded'
    union all select 'model years of ages 0 to 40', 41, count(distinct model_year), 0 from crosscheck_ratio
