# A case loads its inputs (rows, or a query on the sources and data/) and then compares.
#   compare: a query that gives subject, expected, computed and tolerance
#   values:  printed figures, each with the query that should give it to its printed digits.
#            Where an erratum applies, "corrected" is the figure worked out without the code.
#   summary: report only the value furthest off, under this title
#   define:  views to put in the place of those in sql/
#   engines: [duckdb], for a query of sql/queries/
#   evidence: program, printed (the default) or implementation
#   given:   tables that the case rests on but does not confirm, left out of table_evidence
recorded_effective_rvp:
  source: Recorded from MOBILE6.2.03
  evidence: program
  summary: Effective RVP of 30 random fuels
  inputs: &recorded {fuel: select * from recorded_fuels}
  compare: >
    select recorded.fuel as subject, recorded.effective_rvp_psi as expected,
    ours.effective_rvp_psi as computed, 1e-5 * recorded.effective_rvp_psi as tolerance
    from recorded_effective_rvp as recorded left join effective_rvp as ours using (fuel)

recorded_ratios:
  source: Recorded from MOBILE6.2.03
  evidence: program
  summary: Three-way and evaporative ratios of 30 random fuels
  inputs: *recorded
  compare: >
    select fuel || ' ' || process || ' ' || technology || ' ' || pollutant as subject,
    recorded.ratio as expected, ours.ratio as computed, 1e-5 * recorded.ratio + 1e-9 as tolerance
    from recorded_ratios as recorded
    left join toxic_ratio as ours using (fuel, process, technology, pollutant)

recorded_toxics:
  source: Recorded from MOBILE6.2.03
  evidence: program
  summary: Toxics by class, model year and process
  inputs:
    <<: *recorded
    hydrocarbons: >
      select recorded.*, season
      from recorded_hydrocarbons as recorded inner join recorded_fuels using (fuel)
  compare: >
    select fuel || ' ' || vehicle_class || ' ' || cast(model_year as text) || ' ' || process || ' '
    || pollutant as subject, recorded.emissions as expected, ours.emissions as computed,
    2e-5 * recorded.emissions + 1e-9 as tolerance
    from recorded_toxics as recorded left join hydrocarbon_emission as ours
    using (fuel, calendar_year, vehicle_class, model_year, process, pollutant)

recorded_atlanta:
  source: Recorded from MOBILE6.2.03
  evidence: program
  inputs: &atlanta
    fuel: select * from atlanta_fuel
    hydrocarbons: select 'summer' as season, * from atlanta_hydrocarbons
  compare: >
    select 'Atlanta fleet ' || pollutant || ', mg/mi' as subject, recorded.mg_per_mi as expected,
    ours.mg_per_mi as computed, 1e-4 * recorded.mg_per_mi as tolerance
    from recorded_atlanta as recorded left join toxic_total as ours using (pollutant)
    where recorded.vehicle_class = 'all'

recorded_atlanta_classes:
  source: Recorded from MOBILE6.2.03
  evidence: program
  summary: Atlanta mg/mi by class
  inputs: *atlanta
  define:
    hydrocarbon_group: >
      select *, vehicle_class as total_key, vehicle_class as travel_key, '' as place_key,
      model_year as vehicle_key
      from hydrocarbons
  compare: >
    select recorded.vehicle_class || ' ' || recorded.pollutant as subject,
    recorded.mg_per_mi as expected, ours.mg_per_mi as computed,
    1e-4 * recorded.mg_per_mi as tolerance
    from recorded_atlanta as recorded left join toxic_total as ours
    on recorded.vehicle_class = ours.total_key and recorded.pollutant = ours.pollutant
    where recorded.vehicle_class <> 'all'

new_york_exhaust:
  source: NCHRP 2004, Table 4-2
  erratum: nchrp-new-york-temperatures
  inputs: &new_york {fuel: select * from nchrp_new_york_fuel}
  compare: >
    select technology || ' ' || pollutant as subject, printed.ratio as expected,
    ours.ratio as computed, 0.00015 as tolerance
    from nchrp_exhaust_fraction as printed left join toxic_ratio as ours using (technology, pollutant)

new_york_evaporative:
  source: NCHRP 2004, Table 4-5
  erratum: nchrp-new-york-temperatures
  inputs: *new_york
  compare: >
    select process || ' ' || pollutant as subject, printed.ratio as expected, ours.ratio as computed,
    case pollutant when 'mtbe' then 0.0005 else 0.00015 end as tolerance
    from nchrp_evaporative_fraction as printed left join toxic_ratio as ours using (process, pollutant)

composite_fuel:
  source: Arithmetic on EPA 2002, section 3.2
  evidence: implementation
  inputs:
    fuel:
      - &grade {fuel: graded, season: summer, market_share: 0.75, rvp_psi: 8, aromatics_vol_pct: 30,
                olefins_vol_pct: 10, benzene_vol_pct: 1, e200_pct: 45, e300_pct: 82, ethanol_vol_pct: 0}
      - {<<: *grade, market_share: 0.25, aromatics_vol_pct: 22, ethanol_vol_pct: 10}
  values:
    - {subject: aromatics 0.75 * 30 + 0.25 * 22, printed: "28.000", from: aromatics_vol_pct from fuel_composite}
    - {subject: oxygen of the ethanol blend 10 * 0.3488, printed: "3.4880", from: oxygenated_oxygen_wt_pct from fuel_composite}

additional_haps:
  source: Arithmetic on EPA 2002, section 2.4
  evidence: implementation
  inputs:
    hydrocarbons:
      - {fuel: any, season: summer, calendar_year: 2007, vehicle_class: LDGV, model_year: 2000,
         process: running_exhaust, tog: 2, voc: 1.5, odometer_mi: 50000}
    hap:
      - &hap {pollutant: a, emission_type: exhaust, vehicle_class: LDGV, first_model_year: 1951,
              last_model_year: 2050, basis: voc, value: 100}
      - {<<: *hap, pollutant: b, basis: rate, value: 3, deterioration_mg_per_mi_per_10k_mi: 0.4}
  values:
    - {subject: 100 mg/g of 1.5 g VOC, printed: "0.15000", from: emissions from hydrocarbon_emission where pollutant = 'a'}
    - {subject: 3 + 0.4 * 5 mg/mi, printed: "0.00500", from: emissions from hydrocarbon_emission where pollutant = 'b'}

remote_sensing:
  source: NCHRP 2004, Table 7-1
  compare: >
    select vehicle_category || ', % difference' as subject, difference_pct as expected,
    100 * (part5_g_per_kg / remote_sensing_g_per_kg - 1) as computed, 0.5 as tolerance
    from nchrp_remote_sensing where difference_pct is not null

exposure:
  source: NCHRP 2004, Table 7-2
  # The ratios come from unrounded exposures, which are printed to 0.01.
  compare: >
    select pollutant || ' in ' || city as subject, exposure_per_ambient as expected,
    exposure_ug_per_m3 / ambient_ug_per_m3 as computed,
    0.005 / ambient_ug_per_m3 + 0.0005 as tolerance
    from nchrp_exposure
