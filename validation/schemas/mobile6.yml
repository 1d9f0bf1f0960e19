mobile6_oxygenate:
  about: One row per oxygenate, with the oxygen that it brings.
  columns: oxygenate oxygen_wt_pct_per_vol_pct max_vol_pct table_2_3_column
  key: [oxygenate]
mobile6_fuel_range:
  about: One row per fuel property, with the range that MOBILE6.2 accepts.
  columns: property lowest highest
  key: [property]
mobile6_rvp_equation:
  about: One row, with the constants of effective RVP.
  columns: >
    boost_intercept_psi boost_per_rvp commingling_peak_psi commingling_reference_boost_psi
    commingling_curvature commingling_ether_weight tank_intercept_f tank_per_min_temp tank_per_rise
    tank_per_min_temp_rise tank_lowest_max_temp_f weathering_intercept_psi weathering_per_temp
    weathering_per_rvp_temp evaporative_cap_psi
mobile6_toxics_constant:
  about: One row, with the single constants of the toxics routine.
  columns: >
    complex_sulfur_ppm mtbe_vol_per_oxygen mtbe_center_vol_pct mtbe_offset_mg_per_mi
    first_off_cycle_model_year high_emitter_voc_mg_per_mi oldest_age
mobile6_complex_variable:
  about: One row per variable of the Complex Model, with its center and baselines.
  columns: variable unit center summer_baseline winter_baseline
  key: [variable]
mobile6_complex_base_rate:
  about: One row per pollutant and three-way technology, with its rate on the baseline gasoline.
  columns: pollutant technology base_mg_per_mi
  key: [pollutant, technology]
  override: &technology {technology: {references: technology}}
mobile6_complex_coefficient:
  about: One row per coefficient of the Complex Model, for all technologies or for one.
  columns: pollutant technology variable second_variable? coefficient
  key: [pollutant, technology, variable, second_variable]
  override:
    variable: {references: mobile6_complex_variable}
    second_variable: {references: mobile6_complex_variable}
mobile6_mtbe_coefficient:
  about: One row per three-way technology that has an equation for exhaust MTBE.
  columns: technology intercept linear quadratic hc_g_per_mi pollutant
  key: [technology]
  override: {<<: *technology, pollutant: {references: toxic}}
mobile6_mtbe_stand_in:
  about: One row per technology without an MTBE equation and technology that it borrows from.
  columns: technology stand_in method
  key: [technology, stand_in]
  override:
    <<: *technology
    stand_in: {references: mobile6_mtbe_coefficient}
    method: {values: [weighted_mean, same_mass]}
mobile6_catalyst_share:
  about: One row per gasoline class and span of model years, with its kinds of catalyst.
  columns: vehicle_class first_model_year last_model_year no_catalyst oxidation three_way
  key: [vehicle_class, first_model_year]
  rules: &years
    - {column: last_model_year, holds: first_model_year <= last_model_year, allowed: no earlier than first_model_year}
mobile6_tech_group_share:
  about: One row per light-duty class and span of model years, with its technology groups.
  columns: >
    vehicle_class first_model_year last_model_year
    tech_1 tech_2 tech_3 tech_4 tech_5 tech_6 tech_7 tech_8 tech_9
  key: [vehicle_class, first_model_year]
  rules: *years
mobile6_high_emitter_share:
  about: One row per light-duty class, season, age and span of model years, with the weight of its high emitters.
  columns: vehicle_class season age first_model_year last_model_year high_emitter_share
  key: [vehicle_class, season, age, first_model_year]
  rules: *years
mobile6_fuel_economy:
  about: One row per class and span of model years, with its default fuel economy.
  columns: vehicle_class first_model_year last_model_year mpg
  key: [vehicle_class, first_model_year]
  rules: *years
mobile6_idle_pm:
  about: One row per span of model years, with heavy diesel PM at idle before the size cut.
  columns: first_model_year last_model_year g_per_hr
  key: [first_model_year]
  rules: *years
mobile6_particle_size:
  about: One row per source of particles and diameter, with the part of the mass that is finer.
  columns: source cutoff_um mass_fraction
  key: [source, cutoff_um]
mobile6_particulate_class:
  about: One row per class, with its wheels and, for a diesel, the make-up of its exhaust PM.
  columns: vehicle_class wheels organic_carbon_fraction? sulfur_to_sulfate_fraction?
  key: [vehicle_class]
mobile6_sulfur_constant:
  about: One row, with the fuel densities and the weights of sulfate.
  columns: gasoline_lb_per_gal diesel_lb_per_gal sulfate_per_sulfur hydrated_per_sulfate
mobile6_output_process:
  about: One row per emission type of MOBILE6's database output that holds hydrocarbons.
  columns: etype process
  key: [etype]
  override: {process: {references: process}}
mobile6_air_injection_share:
  about: One row per gasoline class and span of model years, with the part of its catalysts that have air injection.
  columns: vehicle_class first_model_year last_model_year air_share_of_catalysts
  key: [vehicle_class, first_model_year]
  rules: *years
mobile6_pm_limit:
  about: One row per class and span of model years under the 2004 or 2007 standards, with its exhaust PM of all sizes.
  columns: vehicle_class first_model_year last_model_year limit_g_per_mi base_sulfur_ppm
  key: [vehicle_class, first_model_year]
  rules: *years
mobile6_conversion_factor:
  about: One row per heavy class and span of model years, with its engine work per mile.
  columns: vehicle_class first_model_year last_model_year bhp_hr_per_mi
  key: [vehicle_class, first_model_year]
  rules: *years
mobile6_part5_rate:
  about: One row per diesel class and span of model years, with its exhaust PM in PART5, the model before MOBILE6.
  columns: vehicle_class first_model_year last_model_year total_pm unit
  key: [vehicle_class, first_model_year]
  rules: *years
  override: {unit: {values: [g/mi, g/bhp-hr]}}
mobile6_catalyst_removal:
  about: One row per class, span of model years and span of ages, with the program's default tampering. It is for reference, and no result reads it.
  columns: vehicle_class first_model_year last_model_year first_age last_age catalyst_removed_share misfueled_intact_share
  key: [vehicle_class, first_model_year, first_age]
mobile6_leaded_fuel_share:
  about: One row per class and span of model years, with the program's default use of leaded fuel. It is for reference, and no result reads it.
  columns: vehicle_class first_model_year last_model_year leaded_share_of_non_catalyst
  key: [vehicle_class, first_model_year]
mobile6_lead_content:
  about: One row per span of calendar years, with the program's default lead in gasoline. It is for reference, and no result reads it.
  columns: first_calendar_year last_calendar_year leaded_g_per_gal unleaded_g_per_gal
  key: [first_calendar_year]
