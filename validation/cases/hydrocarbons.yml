worked_hydrocarbons:
  source: Arithmetic on EPA 2002, Equation 2 and section 2.4, with Table 2.3's diesel ratios
  evidence: implementation
  summary: A missing TOG or VOC, additional HAPs on each basis, and their fleet average
  inputs:
    fuel:
      - &plain {fuel: a, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10,
                benzene_vol_pct: 1, e200_pct: 45, e300_pct: 82}
    hydrocarbon_option: [{voc_per_tog: 0.8}]
    hydrocarbons:
      - &row {fuel: a, season: summer, calendar_year: 2007, vehicle_class: LDDV, model_year: 2000,
              process: running_exhaust, voc: 2, pm: 0.3, vmt: 30}
      - {<<: *row, vehicle_class: HDDV8b, voc: null, tog: 3, vmt: 10}
    hap:
      - &hap {pollutant: of_tog, emission_type: exhaust, vehicle_class: LDDV, first_model_year: 1951,
              last_model_year: 2050, basis: tog, value: 40}
      - {<<: *hap, pollutant: of_pm, basis: pm}
      - {<<: *hap, pollutant: of_voc, basis: voc, vehicle_class: HDDV8b}
  compare: >
    with worked (pollutant, grams) as (values
      ('benzene', 30 * 2 / 0.8 * 0.0200 + 10 * 3 * 0.0105), ('of_tog', 30 * 2 / 0.8 * 0.040),
      ('of_pm', 30 * 0.3 * 0.040), ('of_voc', 10 * 3 * 0.8 * 0.040)
    )
    select pollutant || ', mg/mi' as subject, 1000 * grams / (30 + 10) as expected, mg_per_mi as computed,
    1e-9 as tolerance from worked left join toxic_total using (pollutant)

counted_miles:
  source: Arithmetic on the project's rule that a vehicle's miles count once; -1 is unknown
  evidence: implementation
  summary: Miles of vehicles with several places and processes
  inputs:
    hydrocarbon_group: >
      with line (vehicle_key, place_key, process, vmt) as (values
        ('two places', 'x', 'start_exhaust', 10), ('two places', 'x', 'start_exhaust', 5), ('two places', 'x', 'hot_soak', 15),
        ('two places', 'y', 'start_exhaust', 20), ('two places', 'y', 'hot_soak', 20),
        ('labels', 'x', 'start_exhaust', 10), ('labels', 'y', 'hot_soak', 10),
        ('rounded labels', 'x', 'start_exhaust', 10000), ('rounded labels', 'y', 'hot_soak', 9991),
        ('conflict', 'x', 'start_exhaust', 10000), ('conflict', 'x', 'hot_soak', 9989.8),
        ('a lacking process', 'x', 'start_exhaust', 10000), ('a lacking process', 'x', 'hot_soak', 9991), ('a lacking process', 'y', 'start_exhaust', 20),
        ('nearly covered', 'x', 'start_exhaust', 9991), ('nearly covered', 'y', 'hot_soak', 9),
        ('uneven', 'x', 'start_exhaust', 9989), ('uneven', 'y', 'hot_soak', 11)
      ) select *, 'all' as travel_key from line
  compare: >
    with worked (vehicle_key, expected) as (values
      ('two places', 15 + 20), ('labels', 10), ('rounded labels', 10000), ('conflict', -1),
      ('a lacking process', 10000 + 20), ('nearly covered', 9991), ('uneven', -1)
    )
    select vehicle_key as subject, expected, coalesce(vmt, -1) as computed, 0 as tolerance
    from worked left join vehicle_travel using (vehicle_key)

fuels_in_force:
  source: EPA 2002, appendix, whose fuels are those of 1990, 1996 and 2007
  summary: The published fuels that serve each year
  inputs:
    fuel: select * from published_fuel where area = 'atlanta' and season = 'summer'
    fleet_year: [{calendar_year: 1985}, {calendar_year: 1995}, {calendar_year: 1996}, {calendar_year: 2020}]
  compare: >
    with printed (calendar_year, expected) as (values (1985, 1990), (1995, 1990), (1996, 1996), (2020, 2007))
    select cast(calendar_year as text) as subject, expected, cast(substr(fuel, 9) as integer) as computed, 0 as tolerance
    from printed left join fuel_year using (calendar_year)
    union all select 'model years of 2020', 25, count(distinct model_year), 0 from fleet_vehicle where calendar_year = 2020

fuels_of_different_years:
  source: Arithmetic on EPA 2002, Equation 2, with Table 2.3's diesel ratios
  evidence: implementation
  summary: Each fuel meets the vehicles of its first year and of its last
  inputs:
    fuel: [*plain, {<<: *plain, fuel: b}]
    hydrocarbons:
      - &early {fuel: a, season: summer, calendar_year: 2000, vehicle_class: LDDV, model_year: 2000,
                process: running_exhaust, tog: 2}
      - {<<: *early, calendar_year: 2007, vehicle_class: HDDV8b}
      - {<<: *early, fuel: b, calendar_year: 2010, vehicle_class: HDDV8b}
    fleet_year: []
  compare: >
    with worked (calendar_year, grams) as (values (2000, 2 * 0.0200), (2007, 2 * 0.0105), (2010, 2 * 0.0105))
    select 'benzene in ' || calendar_year as subject, grams as expected, emissions as computed, 1e-9 as tolerance
    from worked left join (select * from hydrocarbon_emission where pollutant = 'benzene') using (calendar_year)
