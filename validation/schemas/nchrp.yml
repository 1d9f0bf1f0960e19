nchrp_gasoline_carbon:
  about: One row per group of gasoline vehicles and span of model years, with its exhaust carbon of all sizes.
  columns: >
    carbon_group model_year_group first_model_year? last_model_year? leaded_g_per_mi
    non_catalyst_g_per_mi catalyst_g_per_mi? catalyst_air_g_per_mi?
  key: [carbon_group, model_year_group]
nchrp_gasoline_standard:
  about: One row per heavy gasoline class whose carbon under the 2007 standards is printed. Results take it from mobile6_pm_limit.
  columns: vehicle_class first_model_year g_per_mi erratum?
  key: [vehicle_class]
nchrp_exhaust_particle_size:
  about: One row per kind of exhaust and diameter, with the part of the mass that is finer.
  columns: source cutoff_um mass_fraction
  key: [source, cutoff_um]
nchrp_gasoline_sulfate:
  about: One row per catalyst technology, with its sulfate at two speeds.
  columns: technology slow_g_per_mi fast_g_per_mi
  key: [technology]
  override: {technology: {references: catalyst_technology}}
nchrp_ammonia:
  about: One row per group of vehicles and kind of catalyst, with its ammonia.
  columns: printed_vehicle_type vehicle_group catalyst_kind mg_per_mi erratum?
  key: [vehicle_group, catalyst_kind]
nchrp_ammonia_test:
  about: One row per study and certification, with the ammonia measured.
  columns: study certification vehicles low_mg_per_mi high_mg_per_mi
  key: [study, certification]
nchrp_size_comparison:
  about: One row per source of particles and estimate of their sizes.
  columns: line emission_source estimate_by pm10_fraction? pm25_fraction? under_1_um_fraction? pm25_per_pm10?
  key: [line]
nchrp_brake_study:
  about: One row per estimate of brake wear from a General Motors study.
  columns: vehicle_category method wear_mg_per_mi? airborne_share? airborne_mg_per_stop? stops_per_mi? printed_g_per_mi
  key: [vehicle_category, method]
nchrp_engine_conversion:
  about: One row per example of turning an engine's test result into a rate per mile.
  columns: vehicle_class model_year g_per_bhp_hr bhp_hr_per_mi printed_g_per_mi
  key: [vehicle_class, model_year]
nchrp_diesel_rate:
  about: One row per diesel class and model year whose exhaust PM is printed.
  columns: vehicle_class model_year diesel_pm_g_per_mi base_sulfur_ppm
  key: [vehicle_class, model_year]
nchrp_fuel_sulfur:
  about: One row per fuel and period, with the sulfur that the report assumes.
  columns: fuel_type period sulfur_ppm is_latest
  key: [fuel_type, period]
nchrp_particulate_constant:
  about: One row, with the constants that the report gives in its text.
  columns: >
    g_per_lb sulfate_base_sulfur_ppm slow_speed_mph fast_speed_mph diesel_base_sulfur_ppm
    so2_per_sulfur printed_sulfate_weight lead_salt_per_lead lead_emitted_share
    early_catalyst_lead_share late_catalyst_lead_share last_early_lead_year brake_g_per_mi
    tire_g_per_mi_per_wheel uncut_size_um first_natural_gas_model_year
    unleaded_lead_g_per_gal first_trace_lead_year
nchrp_air_toxic:
  about: One row per mobile source air toxic on EPA's list.
  columns: printed_compound compound
  key: [compound]
nchrp_new_york_fuel:
  about: One row, the New York summer gasoline of 2003 behind Tables 4-2 and 4-5.
  columns: >
    fuel season rvp_psi sulfur_ppm aromatics_vol_pct olefins_vol_pct benzene_vol_pct e200_pct
    e300_pct mtbe_vol_pct min_temp_f max_temp_f erratum?
  key: [fuel]
nchrp_exhaust_fraction:
  about: One row per technology and toxic, with the exhaust ratio printed for the New York fuel.
  columns: technology pollutant ratio
  key: [technology, pollutant]
  override: {technology: {references: technology}, pollutant: {references: toxic}}
nchrp_evaporative_fraction:
  about: One row per process and toxic, with the vapor ratio printed for the New York fuel.
  columns: process pollutant ratio
  key: [process, pollutant]
  override: {process: {references: process}, pollutant: {references: toxic}}
nchrp_survey_range:
  about: One row per fuel property, with its range in a national gasoline survey.
  columns: property lowest highest average?
  key: [property]
nchrp_certification_standard:
  about: One row per light-duty standard, with its limits at 50,000 miles.
  columns: certification hc_g_per_mi co_g_per_mi nox_g_per_mi derived_from_120k_mi
  key: [certification]
nchrp_natural_gas_high_emitter:
  about: One row per pollutant, with the rates of high emitters on gasoline and on natural gas.
  columns: pollutant gasoline_g_per_mi natural_gas_g_per_mi
  key: [pollutant]
nchrp_natural_gas_taxi:
  about: One row per pollutant, with the rates of natural gas taxis in the report's example.
  columns: printed_pollutant pollutant zero_mile_g_per_mi deterioration_g_per_mi_per_10k_mi erratum?
  key: [pollutant]
nchrp_ftp_split:
  about: One row per pollutant, with the factors that split a natural gas vehicle's FTP rate.
  columns: pollutant running_factor start_factor
  key: [pollutant]
nchrp_co2_equation:
  about: One row per fuel, with its equation for CO2.
  columns: fuel_type co2_g_per_gal per_hc per_co
  key: [fuel_type]
nchrp_carbon_balance:
  about: One row, with the constants of the carbon balance for gasoline.
  columns: >
    gasoline_g_per_gal co2_g_per_mol gasoline_g_per_mol carbon_g_per_gal hc_carbon_share
    co_carbon_share co2_carbon_share
nchrp_fuel_economy_constant:
  about: One row, with the constants of the fuel economy formulas.
  columns: >
    city_weight highway_weight city_adjustment highway_adjustment lighter_truck_share
    heavier_truck_share lighter_per_heavier_mpg
nchrp_remote_sensing:
  about: One row per group of vehicles, with its PM by remote sensing and by the PART5 model.
  columns: vehicle_category remote_sensing_g_per_kg part5_g_per_kg? difference_pct?
  key: [vehicle_category]
nchrp_exposure:
  about: One row per toxic and city, with modelled exposure in 1996 and the measured concentration.
  columns: pollutant city exposure_ug_per_m3 ambient_ug_per_m3 exposure_per_ambient
  key: [pollutant, city]
nchrp_technology_year:
  about: One row per three-way technology of Table 4-2, with the model years that it is roughly typical of.
  columns: technology first_model_year last_model_year?
  key: [technology]
  override: {technology: {references: technology}}
