# The default fleet and refueling.
- type: text
  columns:
    axis: The quantity that a curve is interpolated in
    base_fuel: {about: Name of the gasoline when the study measured, aliases: [old fuel, fuel 1]}
    current_fuel: {about: Name of the gasoline that the study is moved to, aliases: [new fuel, fuel 2]}
    fleet_class:
      about: One of MOBILE6's eight summary classes
      values: [LDGV, LDGT12, LDGT34, HDGV, MC, LDDV, LDDT, HDDV]
    stand_in_class: {about: The class whose ratios stand for the whole pool, references: vehicle_class}

- type: integer
  unit: number
  columns:
    exhaust_group: Vehicles whose exhaust follows the weather alike; the number means nothing else
    fuel_group: Vehicles whose exhaust follows sulfur and oxygen alike; the number means nothing else
    vapor_group: Vehicles whose vapor follows the weather alike; the number means nothing else
    hour: {about: Hour of the day, min: 0, max: 24}
    last_table_year: {about: Year from which the fleet no longer changes, unit: year}
    stage_ii_start: {about: Year in which Stage II recovery begins; it acts from the next, unit: year, min: 1900, max: 2100}
    has_default_sulfur: {about: 1 where some of the fuel takes the year's default sulfur, unit: 0 or 1}
    has_default_weather: {about: 1 where the fuel takes the season's default temperatures, unit: 0 or 1}
    weather_extrapolated: {about: 1 where the temperatures are past those that the curves cover, unit: 0 or 1}
    sulfur_extrapolated: {about: 1 where sulfur is above the highest that the curves cover, unit: 0 or 1}

- type: number
  unit: factor
  min: 0
  columns:
    running_exhaust: Factor on running exhaust
    start_exhaust: Factor on start exhaust
    hot_soak: Factor on hot soak
    diurnal: Factor on diurnal loss
    running_loss: Factor on running loss
    resting_loss: Factor on resting loss
    on_tog: Factor of oxygen on TOG
    on_voc: Factor of oxygen on VOC

- type: number
  unit: coefficient
  columns:
    gap_per_temp: Change in the gap per degree of the dispensed fuel
    per_ethanol_oxygen: Change per wt% of ethanol's oxygen, up to the knee
    per_ether_oxygen: Change per wt% of the ethers' oxygen, up to the knee
    per_extra_ethanol_oxygen: Change per wt% of ethanol's oxygen past the knee
    per_gap_f: Change per degree of the gap between tank and dispensed fuel
    per_temp_f: Change per degree of the dispensed fuel
    node: {about: A value at which the curve is tabulated, unit: that of the axis}
    node_above: {about: The next node, unit: that of the axis}
    node_below: {about: The node before, unit: that of the axis}

- type: number
  unit: fraction
  min: 0
  max: 1
  columns:
    disabled_share: Part of the onboard recovery that tampering has disabled
    no_sulfur_share: Part of the fuel that states no sulfur
    onboard_displacement_efficiency: Part of the displaced vapor that onboard recovery keeps
    onboard_share: Part of the vehicles with onboard vapor recovery
    onboard_spillage_efficiency: Part of the spillage that onboard recovery prevents
    part_of_rise: Where the hour's temperature lies between the day's minimum and maximum
    stage_ii_efficiency: Part of the displaced vapor that Stage II recovers at the pump, once phased in
    stage_ii_heavy_efficiency: The same for heavy duty; empty takes that of light duty
    working_share: Part of the vehicles whose onboard recovery works
    vmt_share: Part of the travel

- type: number
  unit: g/mi
  min: 0
  columns:
    running_tog: TOG in running exhaust
    running_voc: VOC in running exhaust
    start_tog: TOG in start exhaust
    start_voc: VOC in start exhaust
    spillage: Fuel spilled at the pump
    displacement_g_per_mi: Vapor that refueling displaces and nothing recovers
    spillage_g_per_mi: Fuel spilled at the pump
    hydrocarbons_g_per_mi: Hydrocarbons from refueling
    hot_soak_g_per_mi: Hydrocarbons from hot soak
    diurnal_g_per_mi: Hydrocarbons from diurnal loss
    running_loss_g_per_mi: Hydrocarbons from running loss
    resting_loss_g_per_mi: Hydrocarbons from resting loss
    refueling_g_per_mi: Hydrocarbons from refueling

- type: number
  unit: mg/mi
  min: 0
  columns:
    benzene_mg_per_mi: Benzene from refueling
    computed_mg_per_mi: The run as mobiletox computes it from the printed inputs
    printed_mg_per_mi: The run as printed
    fleet_mg_per_mi: Emissions per mile of the whole fleet; the parts of a total add up to it

- type: number
  unit: deg F
  columns:
    cold_day_f: Maximum whose running loss applies after a cold night
    cold_night_f: Minimum at or under which only liquid leaks remain of running loss
    gap_intercept_f: Intercept of the gap between tank and dispensed fuel
    highest_gap_f: Largest gap between tank and dispensed fuel
    highest_rise_f: Largest daily rise that the curves cover
    highest_temp_f: Highest temperature that the method takes
    lowest_temp_f: Lowest temperature that the method takes
    rise_f: The day's maximum less its minimum

- type: number
  columns:
    above_printed_pct: {about: How far the computed run lies above the printed one, unit: "%"}
    class_vmt: {about: Miles of the fleet class per million of the fleet, unit: mi}
    fleet_vmt: {about: "Miles of all classes, close to a million", unit: mi}
    dispensed_rvp_psi: {about: "RVP after commingling and the waiver, before weathering", unit: psi}
    displacement_g_per_gal: {about: Vapor displaced at the pump, unit: g/gal}
    intercept_g_per_gal: {about: Intercept of the displacement equation, unit: g/gal}
    lowest_displacement_g_per_gal: {about: Least vapor displaced, unit: g/gal}
    spillage_g_per_gal: {about: Fuel spilled at the pump, unit: g/gal}
    stated_sulfur_ppm: {about: Sulfur that the rows which state it bring to the fuel, unit: ppm}
    highest_ethanol_oxygen_wt_pct: {about: Oxygen from ethanol past which exhaust changes no more, unit: wt%}
    oxygen_knee_wt_pct: {about: Oxygen at which the effect on exhaust changes its slope, unit: wt%}
    stage_ii_phase_in: {about: Years until Stage II recovery is in full, unit: years, above: 0, max: 50}
    vented_gal_per_mi: {about: Fuel dispensed whose vapor escapes, unit: gal/mi, min: 0}
