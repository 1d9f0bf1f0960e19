vccep_city:
  about: One row per city of a refueling study, with the years compared.
  columns: city base_year current_year
  key: [city]
vccep_temperature:
  about: One row per city, with the winter temperatures of its runs.
  columns: city min_temp_f max_temp_f
  key: [city]
  override: &city {city: {references: vccep_city}}
vccep_fuel:
  about: One row per city and year, with its winter gasoline.
  columns: city year rvp_psi e200_pct e300_pct aromatics_vol_pct olefins_vol_pct benzene_vol_pct
  key: [city, year]
  override: *city
vccep_run:
  about: One row per city and MOBILE6.2 run, with the refueling benzene of light-duty vehicles.
  columns: city run fleet_year max_temp_f min_temp_f benzene_vol_pct mg_per_mi
  key: [city, run]
  override: *city
vccep_change:
  about: One row per city, with the printed changes between its runs.
  columns: >
    city fuel_effect_mg_per_mi fuel_effect_pct? fleet_effect_mg_per_mi fleet_effect_pct
    total_change_mg_per_mi erratum?
  key: [city]
  override: *city
vccep_concentration:
  about: One row per measurement of benzene at the pump, as printed before and after normalizing.
  columns: >
    line study city site year measured_mean measured_maximum refueling_factor normalized_mean
    normalized_maximum
  key: [line]
  override: *city
vccep_average:
  about: One row, the printed averages of the six measurements.
  columns: measured_mean measured_maximum normalized_mean normalized_maximum
