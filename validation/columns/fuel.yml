# Properties of gasoline, and the constants that turn one into another.
- type: number
  unit: vol%
  min: 0
  max: 100
  columns:
    aromatics_vol_pct: {about: "Aromatics, benzene included", aliases: [aromatic, aro, arom, gas aromatic]}
    olefins_vol_pct: {about: Olefins, aliases: [olefin, ole, gas olefin]}
    benzene_vol_pct: {about: Benzene, aliases: [bz, benz, gas benzene]}
    mtbe_vol_pct: {about: MTBE in the gasoline that holds it, max: 30, non_detect: 1}
    etbe_vol_pct: {about: ETBE in the gasoline that holds it, max: 30, non_detect: 1}
    ethanol_vol_pct: {about: Ethanol in the gasoline that holds it, max: 30, non_detect: 1, aliases: [etoh]}
    tame_vol_pct: {about: TAME in the gasoline that holds it, max: 30, non_detect: 1}
    centered_mtbe_vol_pct: MTBE in the blend, less the equation's center
    content_vol_pct: The toxic's part of the liquid fuel
    default_ethanol_vol_pct: Ethanol in the default formulation
    highest_ethanol_vol_pct: Most ethanol in the tested fuels
    highest_oxygenate_vol_pct: Most oxygenate that mobiletox accepts
    max_vol_pct: Most that MOBILE6.2 accepts
    mean_mtbe_vol_pct: MTBE averaged over the whole market
    mtbe_center_vol_pct: Center of the MTBE equation
    oxygenate_vol_pct: The oxygenate in this blend
    scenario_ethanol_vol_pct: Ethanol in the scenario's formulation

- type: number
  unit: "%"
  min: 0
  max: 100
  columns:
    e200_pct: {about: Share evaporated at 200 deg F, zero_is_missing_beside: t50_f}
    e300_pct: {about: Share evaporated at 300 deg F, zero_is_missing_beside: t90_f}
    t50_e200_offset_pct: {about: "b in T50 = a * (b - E200)", max: 200}
    t90_e300_offset_pct: {about: "d in T90 = c * (d - E300)", max: 200}

- type: number
  unit: wt%
  min: 0
  max: 100
  columns:
    oxygen_wt_pct: Oxygen
    oxygenated_oxygen_wt_pct: Mean oxygen of the oxygenated blends alone
    printed_reference_oxygen_wt_pct: Oxygen of the reference blend, as printed
    reference_oxygen_wt_pct: Oxygen at which the blend's full change applies
    "*_oxygen_wt_pct": Oxygen that this oxygenate brings

- type: number
  unit: psi
  columns:
    rvp_psi: {about: Reid vapor pressure, min: 1, max: 25, aliases: [fuel rvp, reid vapor pressure]}
    boost_intercept_psi: Intercept of the rise in RVP that ethanol gives
    capped_rvp_psi: Effective RVP, capped for the evaporative equations
    commingling_peak_psi: Largest rise from mixing ethanol blends with others in the tank
    commingling_psi: Rise from mixing ethanol blends with others in the tank
    commingling_reference_boost_psi: The ethanol boost at which that peak holds
    default_rvp_psi: RVP of the default formulation
    effective_rvp_psi: RVP after commingling, waiver and weathering
    evaporative_cap_psi: Highest RVP that the evaporative equations see
    held_rvp_psi: RVP held within the range that MOBILE6.2 accepts
    highest_rvp_psi: Highest RVP of the EPAct fuels, at which the models are capped
    highest_vapor_rvp_psi: Highest RVP that the vapor curves were fitted to
    lowest_vapor_rvp_psi: Lowest RVP that the vapor curves were fitted to
    scenario_rvp_psi: RVP of the scenario's formulation
    waiver_psi: Rise that the ethanol waiver allows
    weathering_intercept_psi: Intercept of the weathering equation
    weathering_psi: Loss by evaporation in the tank

- type: number
  unit: deg F
  columns:
    t50_f: {about: Temperature at which half has evaporated, min: 95, max: 500, zero_is_missing_beside: e200_pct}
    t90_f: {about: Temperature at which 90% has evaporated, min: 200, max: 700, zero_is_missing_beside: e300_pct}
    min_temp_f: {about: Lowest air temperature of the day, min: -80, max: 140, aliases: [min temperature, minimum temperature, tmin]}
    max_temp_f: {about: Highest air temperature of the day, min: -80, max: 140, aliases: [max temperature, maximum temperature, tmax]}
    highest_t90_f: Highest T90 of the EPAct fuels
    tank_intercept_f: Intercept of the tank temperature
    tank_lowest_max_temp_f: Daily maximum from which the tank temperature equation applies
    tank_temp_f: Temperature of the fuel in the tank

- type: number
  unit: ppm
  min: 0
  max: 50000
  columns:
    sulfur_ppm: {about: Sulfur in the fuel by weight, aliases: [sulphur, sulfur level, fuel sulfur, sul]}
    base_sulfur_ppm: Sulfur of the fuel that the diesel PM rate was measured on
    complex_sulfur_ppm: Sulfur at which the Complex Model is always run
    default_sulfur_ppm: Sulfur of the default formulation
    diesel_base_sulfur_ppm: Sulfur behind the diesel PM rates, unless a row gives its own
    scenario_sulfur_ppm: Sulfur of the scenario's formulation
    sulfate_base_sulfur_ppm: Sulfur at which NCHRP Table 3-3 holds

- type: number
  unit: fraction
  min: 0
  max: 1
  columns:
    market_share: {about: "This row's part of the fuel's sales, where several rows make one fuel", aliases: [share, mkt share, market fraction]}
    mtbe_share: {about: Part of the market that holds MTBE, aliases: [mtbe market share]}
    etbe_share: {about: Part of the market that holds ETBE, aliases: [etbe market share]}
    ethanol_share: {about: Part of the market that holds ethanol, aliases: [etoh share, ethanol market share, etoh market share]}
    tame_share: {about: Part of the market that holds TAME, aliases: [tame market share]}
    ether_share: Part of the market that holds an ether
    waived_share: Part of the market that has the RVP waiver

- type: number
  unit: that of the property
  columns:
    average: Mean of the survey
    center: Value that the Complex Model subtracts before squaring
    change: How far the term lies from the baseline gasoline's
    "*_change": How far this term lies from the baseline gasoline's
    highest: Upper end of the range
    lowest: Lower end of the range
    mean: Mean that standardizes the term
    standard_deviation: Deviation that standardizes the term
    summer_baseline: Value for the summer baseline gasoline
    value: The value at fault
    winter_baseline: Value for the winter baseline gasoline

- type: number
  unit: lb/gal
  min: 0
  columns:
    diesel_lb_per_gal: Density of diesel fuel
    gasoline_lb_per_gal: Density of gasoline

- type: number
  unit: g/gal
  min: 0
  columns:
    carbon_g_per_gal: Carbon in gasoline
    co2_g_per_gal: CO2 from burning the fuel
    fuel_g_per_gal: Density of the fuel
    gasoline_g_per_gal: Density of gasoline
    lead_g_per_gal: {about: Lead in the fuel, max: 10}
    leaded_g_per_gal: Lead in leaded gasoline
    unleaded_g_per_gal: Lead in unleaded gasoline
    unleaded_lead_g_per_gal: Trace of lead in unleaded gasoline; give it as lead_g_per_gal to count it
