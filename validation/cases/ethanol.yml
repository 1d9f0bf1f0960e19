independent_factors:
  source: A separate implementation of CRC 2012, section 3
  evidence: implementation
  summary: Factors for 2020, with and without a scenario
  inputs:
    fuel: select *, 0 as benzene_vol_pct from independent_factor_fuels
    ethanol_scenario: seed
    ethanol_case: seed
  compare: >
    select other.scenario || ' ' || other.fuel || ' ' || other.vehicle_class || ' ' || other.process
    || ' ' || other.pollutant as subject, other.factor as expected, ours.factor as computed,
    1e-6 as tolerance
    from independent_factors as other left join ethanol_factor as ours
    on other.scenario = ours.scenario and other.fuel = ours.fuel and other.season = ours.season
    and other.vehicle_class = ours.vehicle_class and other.process = ours.process
    and other.pollutant = ours.pollutant
    and coalesce(other.model_year, 0) = coalesce(ours.model_year, 0)

reference_gasoline:
  source: CRC 2012, Table 2-2
  given: [crc_reference_gasoline, crc_constant, crc_model]
  summary: The reference gasoline as default and scenario gives 1
  inputs:
    fuel: &reference select 'reference' as fuel, 'summer' as season, * from crc_reference_gasoline
    ethanol_scenario: *reference
    ethanol_case: [{scenario: reference, scenario_fuel: named, calendar_year: 2020}]
  compare: >
    select vehicle_class || ' ' || process || ' ' || pollutant as subject, 1 as expected,
    factor as computed, 1e-12 as tolerance from ethanol_factor

record_count:
  source: CRC 2012, section 3.5
  inputs:
    fuel: *reference
    ethanol_case: &base_case [{scenario: none, scenario_fuel: own, calendar_year: 2005}]
  values:
    - {subject: "records for 3,110 counties in 2005", printed: "559800", from: 3110 * count(*) from ethanol_factor}

pm_remark:
  source: CRC 2012, section 3.5, with figures from a separate implementation
  evidence: implementation
  inputs:
    fuel:
      - &heavy {fuel: t90_342, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10,
                benzene_vol_pct: 1, t50_f: 215, t90_f: 342}
      - {<<: *heavy, fuel: t90_350, t90_f: 350}
    ethanol_case: *base_case
  values:
    - {subject: PM factor at T90 342, printed: "1.60", from: max(pm_factor) from model_year_factor where fuel = 't90_342'}
    - {subject: PM factor at T90 350, printed: "2.45", from: max(pm_factor) from model_year_factor where fuel = 't90_350'}

profile_weights:
  source: CRC 2012, section 4.2
  given: [crc_reference_gasoline]
  inputs: {fuel: *reference}
  values:
    - subject: 2005 summer car exhaust from 2001 and later
      printed: "0.200"
      from: weight from profile_weight where scenario = '2005' and vehicle_class = 'LDGV' and profile = '8756'
    - subject: 2005 summer car exhaust from before 2001
      printed: "0.800"
      from: weight from profile_weight where scenario = '2005' and vehicle_class = 'LDGV' and profile = '8750'
    - subject: E20 summer car exhaust from 2001 and later
      printed: "0.872"
      from: weight from profile_weight where season = 'summer' and vehicle_class = 'LDGV' and profile = '8854'
    - subject: E20 summer car exhaust from before 2001
      printed: "0.128"
      from: >
        weight from profile_weight
        where scenario = 'e20' and season = 'summer' and vehicle_class = 'LDGV' and profile = '8751'

worked_adjustment:
  source: Arithmetic on CRC 2012, Equation 6, and the ranges of its fuels
  evidence: implementation
  summary: Factors of a mixed scenario, an adjusted inventory, and which factors are extrapolated
  inputs:
    fuel:
      - &plain {fuel: plain, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10,
                benzene_vol_pct: 1, t50_f: 215, t90_f: 330}
      - {<<: *plain, fuel: mixed, ethanol_vol_pct: 10, ethanol_share: 0.4}
      - {<<: *plain, fuel: edge, rvp_psi: 6.5}
      - {<<: *plain, fuel: volatile}
      - {<<: *plain, fuel: heavy}
      - {<<: *plain, fuel: e21}
      - {<<: *plain, fuel: ether, mtbe_vol_pct: 11}
      - {<<: *plain, fuel: calm}
    ethanol_scenario:
      - {<<: *plain, ethanol_vol_pct: 10}
      - {<<: *plain, fuel: mixed, ethanol_vol_pct: 15, ethanol_share: 0.75}
      - {<<: *plain, fuel: edge, rvp_psi: 10.3, t90_f: 341.8, ethanol_vol_pct: 20}
      - {<<: *plain, fuel: volatile, rvp_psi: 10.4}
      - {<<: *plain, fuel: heavy, t90_f: 342}
      - {<<: *plain, fuel: e21, ethanol_vol_pct: 20.5, ethanol_share: 0.5}
      - {<<: *plain, fuel: ether, rvp_psi: 15.6}
      - {<<: *plain, fuel: calm, rvp_psi: 6.4, market_share: 0.5}
      - {<<: *plain, fuel: calm, rvp_psi: 6.5, market_share: 0.5}
    ethanol_case: [{scenario: own, scenario_fuel: by_name, calendar_year: 2004}]
    moves_inventory:
      - &row {fuel: plain, season: summer, vehicle_class: LDGV, model_year: 2003, process: permeation, pollutant: tog, emissions: 3}
      - {<<: *row, model_year: 2000}
      - {<<: *row, fuel: mixed, model_year: 2004}
  compare: >
    with outside (fuel, running_exhaust, permeation, evap_vapor) as (values
      ('edge', 0, 0, 0), ('volatile', 1, 0, 0), ('heavy', 1, 0, 0), ('e21', 1, 1, 0), ('ether', 0, 0, 1), ('calm', 0, 0, 1)
    ), worked (row_id, expected) as (values
      (1, 3 * 2.16), (2, 3), (3, 3 * (0.75 * 1.75 + 0.25) * (0.4 / 2.1383 + 0.6))
    )
    select 'inventory row ' || cast(row_id as text) as subject, expected, adjusted_emissions as computed, 1e-12 as tolerance
    from worked left join adjusted_inventory using (row_id)
    union all select fuel || ' ' || process || ', extrapolated', case process when 'permeation' then permeation
    when 'evap_vapor' then evap_vapor else running_exhaust end, extrapolated, 0
    from outside left join ethanol_factor using (fuel)
    where process in ('running_exhaust', 'permeation', 'evap_vapor') and vehicle_class = 'LDGV' and pollutant = 'tog'
