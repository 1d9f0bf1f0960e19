independent_factors:
  source: A separate implementation of CRC 2012, section 3
  evidence: implementation
  summary: Factors for 2020, with and without a scenario
  inputs:
    fuel: select *, 0 as benzene_vol_pct from independent_factor_fuels
    ethanol_scenario: seed
    ethanol_case: seed
  store: [exhaust_formulation, ethanol_factor]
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
  summary: The reference gasoline as default and scenario gives 1
  inputs:
    fuel: &reference select 'reference' as fuel, 'summer' as season, * from crc_reference_gasoline
    ethanol_scenario: *reference
    ethanol_case: [{scenario: reference, scenario_fuel: named, calendar_year: 2020}]
  store: [exhaust_formulation]
  compare: >
    select vehicle_class || ' ' || process || ' ' || pollutant as subject, 1 as expected,
    factor as computed, 1e-12 as tolerance from ethanol_factor

record_count:
  source: CRC 2012, section 3.5
  inputs:
    fuel: *reference
    ethanol_case: &base_case [{scenario: none, scenario_fuel: own, calendar_year: 2005}]
  store: [exhaust_formulation]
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
  store: [exhaust_formulation, model_year_factor]
  values:
    - {subject: PM factor at T90 342, printed: "1.60", from: max(pm_factor) from model_year_factor where fuel = 't90_342'}
    - {subject: PM factor at T90 350, printed: "2.45", from: max(pm_factor) from model_year_factor where fuel = 't90_350'}

profile_weights:
  source: CRC 2012, section 4.2
  inputs: {fuel: *reference}
  store: [profile_weight]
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
