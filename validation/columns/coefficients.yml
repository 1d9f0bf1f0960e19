# Coefficients, ratios and shares.
- type: number
  unit: coefficient
  columns:
    addend: What is added last
    absolute_change: Change in the ratio at the reference oxygen
    boost_per_rvp: Change in the ethanol boost per psi of RVP
    ch4: Coefficient of the methane model
    co: Coefficient of the CO model
    coefficient: What multiplies the term
    commingling_curvature: Scales the commingling parabola to a peak of 1
    commingling_ether_weight: Weight of the ether share in commingling
    contribution: The term's part of the exponent; coefficient * change
    divisor: What the equation's result is divided by
    intercept: Constant term of the equation
    linear: Coefficient of centered MTBE
    "model_*": Coefficient of the MOVES2010a model with this number; empty where it lacks the term
    multiplier: What the equation's result is multiplied by
    nmog: Coefficient of the NMOG model
    nox: Coefficient of the NOx model
    per_aromatics_vol_pct: Change per vol% of aromatics
    per_benzene_vol_pct: Change per vol% of benzene
    per_co: Grams of CO2 that a gram of CO would make
    per_hc: Grams of CO2 that a gram of HC would make
    per_other_aromatics_vol_pct: Change per vol% of aromatics other than benzene
    per_oxygen_wt_pct: Change per wt% of oxygen
    per_rvp_psi: Change per psi of RVP
    per_rvp_psi_squared: Change per squared psi of RVP
    printed_per_oxygen_wt_pct: Change per wt% of oxygen, as printed
    quadratic: Coefficient of centered MTBE, squared
    rate: What the model predicts; only its ratio to the reference gasoline's has a meaning
    relative_change: Change in the ratio at the reference oxygen, as a part of the intercept
    t50_per_e200: a in T50 = a * (b - E200)
    t90_per_e300: c in T90 = c * (d - E300)
    tank_per_min_temp: Change in tank temperature per degree of the daily minimum
    tank_per_min_temp_rise: Coefficient of the daily minimum times the daily rise
    tank_per_rise: Change in tank temperature per degree of daily rise
    tog_intercept: TOG per NMHC without oxygen
    tog_per_oxygen: Change in TOG per NMHC for each wt% of oxygen
    voc_intercept: VOC per NMHC without oxygen
    voc_per_oxygen: Change in VOC per NMHC for each wt% of oxygen
    weathering_per_rvp_temp: Coefficient of RVP times tank temperature
    weathering_per_temp: Weathering per degree of tank temperature

- type: number
  unit: g/g
  min: 0
  max: 1
  columns:
    ratio: Toxic per gram of hydrocarbons
    ratio_to_tog: {about: Toxic per gram of TOG; add the part from VOC, max: null}
    ratio_to_pm: {about: Pollutant per gram of PM, max: null}
    ratio_to_miles: {about: Pollutant per mile, unit: g/mi, max: null}
    ratio_to_odometer_mi: {about: Rise of the rate for each mile on the odometer, unit: g/mi per mi, max: null}
    ratio_to_voc: {about: Toxic per gram of VOC; add the part from TOG, max: null}
    fitted_ratio: The ratio before it is floored at zero
    fixed_ratio: The ratio, where it does not depend on the fuel
    ratio_per_vol_pct: The ratio for each vol% of the toxic in the fuel
    voc_per_tog: {about: VOC per gram of TOG in exhaust, min: null, above: 0}
    "*_ratio": This toxic per gram of hydrocarbons, before the off-cycle factor
    "*_to_tog": This toxic per gram of TOG
    "*_to_voc": This toxic per gram of VOC
    "*_on_road": This toxic's ratio, times its off-cycle factor where the set takes one
    "*_of_blend": This toxic's ratio in the blend, times the blend's share
    "*_part": This term's part of the ratio

- type: number
  unit: factor
  min: 0
  columns:
    factor: What multiplies the emissions
    city_adjustment: Road fuel economy per tested, in the city
    highway_adjustment: Road fuel economy per tested, on the highway
    ethanol_permeation_factor: Permeation with ethanol, per that without
    exposure_per_ambient: Modelled exposure per measured concentration
    high_emitter_factor: Off-cycle factor of high emitters
    hydrated_per_sulfate: Weight of hydrated sulfate per sulfate
    lead_salt_per_lead: Weight of the lead salt per lead
    lighter_per_heavier_mpg: Fuel economy of the lighter trucks per that of the heavier
    moves_permeation_factor: MOVES2010a's permeation with ethanol, per that without
    mtbe_vol_per_oxygen: MTBE vol% per wt% of oxygen, in the MTBE equation
    normal_emitter_factor: Off-cycle factor of normal emitters
    off_cycle_factor: What multiplies the ratio for aggressive driving, from model year 1982
    oxygen_wt_pct_per_vol_pct: Oxygen wt% that each vol% brings
    printed_sulfate_weight: Weight of hydrated sulfate per sulfur, as printed; not used
    refueling_factor: Run 1 over run 3
    running_factor: Running rate per FTP rate
    so2_per_sulfur: Weight of SO2 per sulfur
    start_factor: Grams per start for each g/mi of FTP rate
    sulfate_per_sulfur: Weight of sulfate per sulfur
    "*_factor": Adjustment factor for this pollutant or process
    "*_numerator": The scenario's effect, by the updated method
    "*_denominator": The default fuel's effect, as MOVES2010a applied it
    "epact_*_effect": Emissions relative to the reference gasoline, by the EPAct model
    "moves_*_effect": This quantity relative to the reference gasoline, by MOVES2010a

- type: number
  unit: fraction
  min: 0
  max: 1
  columns:
    share: This row's part of the whole
    weight: This row's weight; those of one whole sum to 1
    airborne_share: Part of the wear that becomes airborne
    air_share_of_catalysts: Part of the catalysts that have air injection
    engine_share: Part of the vehicles that burn any fuel
    gas_share_of_engines: Part of those that burn natural gas
    leaded_share_of_non_catalyst: Part of the vehicles without a catalyst that burn leaded gasoline
    misfueled_intact_share: Part of the vehicles that burn leaded gasoline with the catalyst in place
    zero_emission_share: {about: Part of the vehicles that have no exhaust, aliases: [zev share, ev share, electric share]}
    catalyst_removed_share: Part of the vehicles whose catalyst was removed
    city_weight: Weight of city driving
    highway_weight: Weight of highway driving
    co_model_1_weight: Weight of CO model 1 among normal emitters
    co_model_4_weight: Weight of CO model 4 among normal emitters
    early_catalyst_lead_share: Part of the lead that leaves a catalyst, in the early years
    late_catalyst_lead_share: Part of the lead that leaves a catalyst, in later years
    lead_emitted_share: Part of the lead that is emitted without a catalyst or on leaded fuel
    heavier_truck_share: Part of light trucks in the heavier classes
    lighter_truck_share: Part of light trucks in the lighter classes
    high_emitter_share: Weight of high emitters
    mass_fraction: Part of the mass
    natural_gas_share: {about: Part of the vehicles that burn natural gas, aliases: [ngv share, cng share]}
    no_catalyst: Part of the vehicles without a catalyst
    oxidation: Part of the vehicles with an oxidation catalyst
    three_way: Part of the vehicles with a three-way catalyst
    organic_carbon_fraction: Organic part of diesel carbon
    pm10_fraction: Part of the mass under 10 um
    pm25_fraction: Part of the mass under 2.5 um
    pm25_per_pm10: PM2.5 per PM10
    under_1_um_fraction: Part of the mass under 1 um
    rounding_slack: Difference that counts as rounding in comparisons
    share_tolerance: How far a fuel's market shares may miss 1
    sulfur_to_sulfate_fraction: Part of diesel sulfur that becomes sulfate
    subtotal_tolerance: How far a subtotal may miss the sum of its parts
    month_tolerance: How far the months of a row may miss its year
    travel_tolerance: How far the miles of a vehicle's processes may differ
    "tech_?": This group's part of the normal emitters with a three-way catalyst
    "*_carbon_share": Carbon's part of this gas's weight
    "*_finer": Part of this source's mass that is finer than the size
    "*_weight": This technology's part of the exhaust

- type: number
  unit: "%"
  columns:
    difference_pct: PART5's rate over the measured one, less 100
    fleet_effect_pct: The fleet's part of the reduction
    fuel_effect_pct: The fuel's part of the reduction; empty where the fuel raised emissions
    newer_pct: {about: Part of TOG from model years 2001 and later, min: 0, max: 100}
