# A table lists its columns in order; ? marks one that may be empty. Their types, units and
# ranges are in validation/columns/, and "override" changes them for this table alone.
epa_vehicle_class:
  about: One row per vehicle class of MOBILE6.
  columns: class_number vehicle_class description erratum?
  key: [vehicle_class]
epa_technology_group:
  about: One row per technology group of the Complex Model.
  columns: technology fuel_system catalyst air_injection egr
  key: [technology]
  override: &technology {technology: {references: technology}}
epa_exhaust_equation:
  about: One row per toxic, older or heavy technology and kind of gasoline, with its equation for the ratio to TOG.
  columns: >
    pollutant technology gasoline intercept per_benzene_vol_pct per_aromatics_vol_pct
    per_other_aromatics_vol_pct divisor relative_change absolute_change
    printed_reference_oxygen_wt_pct? reference_oxygen_wt_pct? erratum?
  key: [pollutant, technology, gasoline]
  override: {<<: *technology, pollutant: &toxic {references: toxic}}
epa_off_cycle:
  about: One row per toxic, with the factors that carry test-cycle ratios over to aggressive driving.
  columns: pollutant normal_emitter_factor high_emitter_factor
  key: [pollutant]
  override: {pollutant: *toxic}
epa_acrolein:
  about: One row per group of vehicles, with acrolein's ratio to TOG. Any toxic whose ratio ignores the fuel belongs here.
  columns: vehicle_category ratio pollutant
  key: [vehicle_category, pollutant]
  identity: [vehicle_category]
  override: {pollutant: *toxic}
epa_evaporative_equation:
  about: One row per toxic and evaporative process, with its equation for the ratio in vapor.
  columns: >
    pollutant process multiplier intercept printed_per_oxygen_wt_pct per_oxygen_wt_pct
    per_rvp_psi divisor erratum? content_property
  key: [pollutant, process]
  override: {pollutant: *toxic, process: {references: process}}
epa_other_toxic:
  about: One row per air toxic that MOBILE6.2 leaves to the user's additional HAPs.
  columns: compound also_evaporative
  key: [compound]
epa_survey_city:
  about: One row per city in the automakers' fuel survey.
  columns: city first_survey_year?
  key: [city]
epa_survey_district:
  about: One row per district of the TRW gasoline survey.
  columns: district district_name states?
  key: [district]
epa_class_comparison:
  about: One row per pair of classes on which MOBILE6.2 was compared with MOBTOX5b.
  columns: mobtox_class mobtox_class_number vehicle_class class_number
  key: [mobtox_class]
epa_appendix_fuel:
  about: One row per area, year and season, with its gasoline as printed.
  columns: >
    area_name area_code year season rvp_psi aromatics_vol_pct olefins_vol_pct benzene_vol_pct
    sulfur_ppm e200_pct e300_pct mtbe_vol_pct etbe_vol_pct ethanol_vol_pct tame_vol_pct oxygen_wt_pct
  key: [area_code, year, season]
  override: {area_code: {references: area}}
epa_fuel_year:
  about: One row per year that the appendix has fuels for, with the year that they are listed under.
  columns: year listed_year
  key: [year]
epa_surrogate_pah:
  about: One row per polycyclic aromatic hydrocarbon of the seven that may stand for polycyclic organic matter (POM).
  columns: compound
  key: [compound]
