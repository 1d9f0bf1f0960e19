# What the commands return. Columns that pass through from the input come in addition.
# The suite holds each "sample" query against its schema, and the tests hold the commands to them.
ratios_result:
  kind: result
  about: One row per fuel, process, technology and toxic.
  columns: fuel season process technology pollutant basis ratio off_cycle_factor extrapolated
  key: [fuel, season, process, technology, pollutant]
  sample: select * from toxic_ratio
  override: {technology: {references: technology}, pollutant: {references: toxic}, process: {references: process}}
fleet_ratios_result:
  kind: result
  about: One row per fuel, calendar year, class, model year, process and toxic.
  columns: fuel season calendar_year vehicle_class model_year process pollutant ratio_to_tog ratio_to_voc extrapolated
  key: [fuel, season, calendar_year, vehicle_class, model_year, process, pollutant]
  sample: select * from fleet_ratio
toxics_result:
  kind: result
  about: One row per row of the hydrocarbons, or per total, and pollutant.
  columns: pollutant emissions
adjust_result:
  kind: result
  about: One row per fuel, class, model year, process and pollutant.
  columns: fuel season vehicle_class model_year? process pollutant factor extrapolated
  key: [fuel, season, vehicle_class, model_year, process, pollutant]
  sample: select * from ethanol_factor where scenario = 'e15'
  override: {vehicle_class: &class {references: crc_vehicle_class}}
speciate_result:
  kind: result
  about: One row per class, process and profile.
  columns: vehicle_class process profile weight
  sample: select * from profile_weight
  override: {vehicle_class: *class, profile: {references: crc_profile}}
split_factors_result:
  kind: result
  about: One row per class, process, pollutant and species.
  columns: vehicle_class process pollutant species split_factor divisor mass_fraction
  override: {vehicle_class: *class, divisor: {above: 0}, mass_fraction: {max: null}}
rates_result:
  kind: result
  about: One row per vehicle and pollutant.
  columns: pollutant g_per_mi
  sample: select * from default_rate
  override: {pollutant: {references: rate_pollutant}}
refueling_result:
  kind: result
  about: One row per measurement.
  sample: select * from normalized_refueling
  columns: >
    study city refueling_factor normalized_mean? normalized_maximum? fuel_effect_mg_per_mi
    fleet_effect_mg_per_mi total_change_mg_per_mi fuel_effect_pct? fleet_effect_pct?
