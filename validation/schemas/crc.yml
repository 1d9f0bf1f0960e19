crc_scenario_gasoline:
  about: One row per ethanol scenario and season, with its gasoline.
  columns: >
    scenario season rvp_psi sulfur_ppm ethanol_vol_pct mtbe_vol_pct etbe_vol_pct tame_vol_pct
    aromatics_vol_pct olefins_vol_pct t50_f t90_f
  key: [scenario, season]
crc_reference_gasoline:
  about: One row, the gasoline on which every MOVES2010a fuel correction is 1.
  columns: >
    rvp_psi sulfur_ppm ethanol_vol_pct mtbe_vol_pct etbe_vol_pct tame_vol_pct aromatics_vol_pct
    olefins_vol_pct benzene_vol_pct e200_pct e300_pct
crc_distillation_equation:
  about: One row, with the constants that turn E200 into T50 and E300 into T90.
  columns: t50_per_e200 t50_e200_offset_pct t90_per_e300 t90_e300_offset_pct
crc_epact_model:
  about: One row per term of the five EPAct exhaust models. The variable is the corrected label.
  columns: printed_term variable second_variable? nmog ch4 co nox pm mean? standard_deviation? erratum?
  key: [printed_term]
  override: {pm: {about: Coefficient of the PM model, unit: coefficient, min: null}}
crc_nmhc_model:
  about: One row per term of MOVES2010a's three exhaust models for hydrocarbons.
  columns: printed_term variable second_variable? model_7? model_8? model_12? mean? standard_deviation?
  key: [printed_term]
crc_nox_model:
  about: One row per term of MOVES2010a's six exhaust models for NOx.
  columns: >
    printed_term variable second_variable? model_2? model_3? model_4? model_5? model_6? model_7?
    mean? standard_deviation?
  key: [printed_term]
crc_co_model:
  about: One row per term of MOVES2010a's three exhaust models for CO.
  columns: printed_term variable second_variable? model_1? model_4? model_10? mean? erratum?
  key: [printed_term]
crc_model:
  about: One row per exhaust model, with its column in the printed table.
  columns: family model column_order
  key: [family, model]
crc_constant:
  about: One row, with the constants that the CRC report gives in its text and equations.
  columns: >
    first_model_year last_corrected_model_year highest_rvp_psi highest_t90_f highest_ethanol_vol_pct
    tog_intercept tog_per_oxygen voc_intercept voc_per_oxygen co_model_1_weight co_model_4_weight
    moves_permeation_factor lowest_vapor_rvp_psi highest_vapor_rvp_psi
crc_permeation:
  about: One row per span of model years, with the effect of ethanol on permeation.
  columns: first_model_year last_model_year? tests vehicles e0_mean_rate ethanol_mean_rate factor erratum?
  key: [first_model_year]
crc_vapor_equation:
  about: One row per vapor process, season and vehicle type, with its curve against RVP.
  columns: process season vehicle_type per_rvp_psi per_rvp_psi_squared intercept
  key: [process, season, vehicle_type]
  override: {process: {references: crc_factor_process}}
crc_newer_share_2005:
  about: One row per process, vehicle type and season, with the part of 2005 TOG from model years 2001 and later.
  columns: process vehicle_type season newer_pct erratum?
  key: [process, vehicle_type, season]
crc_newer_share_2020:
  about: One row per process, vehicle type and season, with the part of 2020 TOG from model years 2001 and later.
  columns: process vehicle_type season newer_pct erratum?
  key: [process, vehicle_type, season]
crc_profile:
  about: One row per SPECIATE profile that the CRC report uses.
  columns: profile description
  key: [profile]
crc_profile_assignment:
  about: One row per use, ethanol blend and profile assigned to them.
  columns: profile_use ethanol_blend printed_profile profile erratum?
  key: [profile_use, ethanol_blend, profile]
  override: {profile: {references: crc_profile}}
crc_vehicle_class:
  about: One row per vehicle class of the CRC report. These five are not MOBILE6's classes.
  columns: vehicle_class class_order vehicle_type light_duty speciation_label profile_code
  key: [vehicle_class]
  override: {vehicle_class: {references: null}}
crc_factor_process:
  about: One row per process that has an adjustment factor.
  columns: process process_order factor_kind record_label
  key: [process]
crc_pollutant:
  about: One row per pollutant that has an adjustment factor.
  columns: pollutant pollutant_order hydrocarbon
  key: [pollutant]
crc_speciation_process:
  about: One row per case and process that has a speciation profile.
  columns: case_year process process_order newer_profile_use older_profile_use record_label profile_code
  key: [case_year, process]
moves_co_high_emitter_share:
  about: One row per age, with the weight of high emitters in MOVES2010a's CO correction.
  columns: age high_emitter_share
  key: [age]
