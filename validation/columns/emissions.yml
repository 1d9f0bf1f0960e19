# Emissions, travel and other measured quantities.
- type: number
  unit: that of the input
  min: 0
  columns:
    tog: {about: Total organic gases, aliases: [total organic gases], any_mass: true}
    voc: {about: Volatile organic compounds, aliases: [volatile organic compounds], any_mass: true}
    pm: Exhaust particulate matter
    counted_voc: VOC where a ratio applies to it, else 0
    "*_emissions": Emissions of this toxic
    used_tog: TOG as given, or from VOC
    used_voc: VOC as given, or from TOG
    used_pm: PM that a HAP's ratio may multiply; empty where the input has none
    from_tog: TOG times the pollutant's ratio to TOG
    from_voc: VOC times the pollutant's ratio to VOC
    emissions: {about: Emissions of the pollutant, aliases: [emission, emission quant, emissions tons, tons, value], any_mass: true}
    adjusted_emissions: Emissions times the factor
    unadjusted_emissions: Emissions as given

- type: number
  unit: not printed; that of the study
  min: 0
  columns:
    measured_mean: {about: Mean benzene concentration measured, aliases: [mean]}
    measured_maximum: {about: Highest benzene concentration measured, aliases: [maximum, measured max, max]}
    normalized_mean: The mean, for the newer fleet and fuel
    normalized_maximum: The maximum, for the newer fleet and fuel
    e0_mean_rate: Mean permeation without ethanol
    ethanol_mean_rate: Mean permeation with ethanol

- type: number
  unit: g/mi
  min: 0
  columns:
    g_per_mi: Emission rate
    base_sulfate_g_per_mi: Sulfate at the sulfur that the PM rate was measured on
    brake_g_per_mi: Brake wear
    carbon_g_per_mi: Organic and elemental carbon, after the size cut
    catalyst_air_g_per_mi: Carbon with a catalyst and air injection
    catalyst_g_per_mi: Carbon with a catalyst, without air injection
    co2_2002_g_per_mi: CO2 by the 2002 equation
    co2_2004_g_per_mi: CO2 by the 2004 equation
    co2_balance_g_per_mi: CO2 by a plain mass balance
    co2_g_per_mi: Carbon dioxide
    co_g_per_mi: Carbon monoxide
    conventional_g_per_mi: Rate on gasoline or diesel
    deterioration_g_per_mi: PM that mileage has added
    diesel_pm_g_per_mi: {about: "Diesel exhaust PM of all sizes when new, sulfate included"}
    elemental_carbon_g_per_mi: Elemental carbon in diesel exhaust
    exhaust_pm_g_per_mi: All exhaust particulate matter
    fast_g_per_mi: Sulfate at and above the fast speed
    ftp_g_per_mi: Rate over the Federal Test Procedure
    gas_pm_g_per_mi: Carbon in gasoline or natural gas exhaust
    gasoline_g_per_mi: Rate on gasoline
    hc_g_per_mi: Hydrocarbons
    lead_g_per_mi: Lead salts emitted
    limit_g_per_mi: Exhaust PM of all sizes under the standard, sulfate included
    lead_salt_g_per_mi: Lead salts formed
    leaded_g_per_mi: Carbon on leaded gasoline
    natural_gas_g_per_mi: Rate on natural gas
    nh3_g_per_mi: Ammonia
    non_catalyst_g_per_mi: Carbon on unleaded gasoline without a catalyst
    nox_g_per_mi: Oxides of nitrogen
    organic_carbon_g_per_mi: Organic carbon in diesel exhaust
    printed_g_per_mi: The rate as printed
    running_g_per_mi: Rate of a warm engine
    slow_g_per_mi: Sulfate at and below the slow speed
    so2_g_per_mi: Sulfur dioxide
    sulfate_g_per_mi: Hydrated sulfate
    sulfur_g_per_mi_per_ppm: Sulfur burned, for each ppm in the fuel
    tire_g_per_mi: Tire wear
    tire_g_per_mi_per_wheel: Tire wear of one wheel
    uncut_carbon_g_per_mi: Diesel carbon of all sizes
    zero_mile_g_per_mi: FTP rate when new

- type: number
  unit: mg/mi
  min: 0
  columns:
    mg_per_mi: Emission rate
    base_mg_per_mi: Rate on the baseline gasoline
    fleet_effect_mg_per_mi: {about: Run 3 minus run 2, min: null}
    fuel_effect_mg_per_mi: {about: Run 2 minus run 1, min: null}
    total_change_mg_per_mi: {about: Run 3 minus run 1, min: null}
    fleet_only_mg_per_mi: Run 1 plus the fleet's effect
    high_emitter_voc_mg_per_mi: VOC above which a group of cars acts as high emitters
    high_mg_per_mi: Upper end of the results
    low_mg_per_mi: Lower end of the results
    mtbe_offset_mg_per_mi: What the MTBE equation subtracts
    rate_mg_per_mi: Rate that the Complex Model predicts
    run_1_mg_per_mi: {about: Refueling benzene of the old fleet on the old fuel, min: null, above: 0}
    run_2_mg_per_mi: {about: Refueling benzene of the old fleet on the new fuel, min: null, above: 0}
    run_3_mg_per_mi: {about: Refueling benzene of the new fleet on the new fuel, min: null, above: 0}
    voc_mg_per_mi: VOC that the Complex Model predicts
    wear_mg_per_mi: Brake material worn off

- type: number
  unit: mi/gal
  above: 0
  max: 200
  columns:
    mpg: {about: Fuel economy, aliases: [fuel economy, miles per gallon]}
    adjusted_mpg: Combined fuel economy on the road
    all_trucks_mpg: Fuel economy of all light trucks
    city_mpg: Tested fuel economy in the city
    combined_mpg: Combined fuel economy as tested
    heavier_trucks_mpg: Fuel economy of LDT3 and LDT4
    highway_mpg: Tested fuel economy on the highway
    lighter_trucks_mpg: Fuel economy of LDT1 and LDT2

- type: number
  unit: mi
  min: 0
  columns:
    vmt: {about: "Miles travelled; with it, tog and voc are g/mi", aliases: [vehicle miles, vehicle miles traveled]}
    used_miles: Miles that a HAP's rate may multiply; 1 for hydrocarbons in g/mi
    used_odometer_mi: Miles on the vehicle, which a HAP's deterioration may multiply
    odometer_mi: {about: Miles on the vehicle, aliases: [mileage]}
    second_deterioration_start_mi: Mileage from which the second deterioration rate applies

- type: number
  unit: mph
  above: 0
  max: 150
  columns:
    speed_mph: {about: Average speed, aliases: [average speed, avg speed]}
    fast_speed_mph: Speed of the fast sulfate rates
    slow_speed_mph: Speed of the slow sulfate rates, and the default speed

- type: number
  unit: um
  above: 0
  columns:
    cutoff_um: Particle diameter
    size_um: Largest particle diameter counted; 30 counts all
    uncut_size_um: The size that stands for all particles

- type: number
  min: 0
  columns:
    airborne_mg_per_stop: {about: Airborne brake wear, unit: mg/stop}
    ambient_ug_per_m3: {about: Measured concentration, unit: ug/m3}
    exposure_ug_per_m3: {about: Modelled exposure from vehicles, unit: ug/m3}
    bhp_hr_per_mi: {about: Engine work per mile, unit: bhp-hr/mi}
    co2_g_per_mol: {about: Molar mass of CO2, unit: g/mol}
    gasoline_g_per_mol: {about: Mass of gasoline per mole of its carbon, unit: g/mol}
    deterioration_g_per_mi_per_10k_mi: {about: Rise in the rate with mileage, unit: "g/mi per 10,000 mi"}
    second_deterioration_g_per_mi_per_10k_mi: {about: Rise in the rate at high mileage, unit: "g/mi per 10,000 mi"}
    deterioration_mg_per_mi_per_10k_mi: {about: Rise in the rate with mileage, unit: "mg/mi per 10,000 mi"}
    g_per_bhp_hr: {about: PM in the engine test, unit: g/bhp-hr}
    g_per_hr: {about: Exhaust PM at idle, unit: g/hr}
    g_per_lb: {about: Grams in a pound, unit: g/lb}
    part5_g_per_kg: {about: PM by the PART5 model, unit: g/kg of fuel}
    remote_sensing_g_per_kg: {about: PM measured by remote sensing, unit: g/kg of fuel}
    split_factor: {about: "With the divisor, moles of the species per gram", unit: g/g}
    start_g_per_start: {about: Extra emissions of a start, unit: g/start}
    stops_per_mi: {about: Stops per mile, unit: 1/mi}
    total_pm: {about: Exhaust PM of all sizes, unit: that of the row}
