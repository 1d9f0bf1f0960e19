# MOVES's ratios, the weights of toxicity, and the options that choose them.
moves_hap:
  about: One row per toxic, with its codes in inventories and in MOVES.
  columns: pollutant title cas nei_code moves_pollutant_ids? is_fhwa_msat
  key: [pollutant]
  override: {title: {about: The toxic's full name}}
moves_hap_ratio:
  about: One row per HAP, fuel, group of processes and span of model years, with its ratio to VOC. Gasoline is E10.
  columns: pollutant fuel_type process first_model_year last_model_year ratio_to_voc evidence model_years_seen?
  key: [pollutant, fuel_type, process, first_model_year]
  override:
    process: {values: [exhaust, permeation, vapor, refueling]}
    evidence: &origin {about: Where the ratio comes from; the manual explains each word, values: [table, port, recorded, solved, not_emitted]}
moves_diesel_ratio:
  about: One row per toxic and span of model years, with its ratio to VOC in diesel exhaust.
  columns: pollutant first_model_year last_model_year ratio_to_voc evidence
  key: [pollutant, first_model_year]
  override: {evidence: *origin}
hem_dose_response:
  about: One row per toxic, with the values that weight it. An empty one does not exist.
  columns: pollutant unit_risk_per_ug_m3? reference_mg_m3? target_organs?
  key: [pollutant]
project_equivalent:
  about: One row per toxic in whose terms the others are weighted.
  columns: pollutant
  key: [pollutant]
project_threshold:
  about: One row, with what counts as E10, who may use E15, and when a run warns of diesels or of a fuel.
  columns: lowest_e10_vol_pct highest_e10_vol_pct first_e15_model_year first_filter_model_year diesel_warning_share distillation_gap_pct first_all_ethanol_year
ratio_option:
  kind: input
  about: At most one row, which gives every result MOVES's HAPs or diesel ratios, the weighted rows, or only some vehicles.
  columns: haps? diesel? weighted? counted_vehicles?
pooled_vehicle:
  kind: input
  about: One row per vehicle in hydrocarbons that stands for several model years, over which MOVES's ratios are averaged.
  columns: calendar_year vehicle_class model_year oldest_model_year
  key: [calendar_year, vehicle_class, model_year]
  override: {oldest_model_year: {about: The oldest model year that it stands for}}
compare_result:
  kind: result
  about: One row per total and pollutant, in two cases.
  columns: pollutant base? scenario? change? change_pct? unit?
  override:
    scenario: {type: number, about: The amount in the scenario, min: 0, unit: see unit}
    change: {about: Scenario less base, unit: see unit, min: null, max: null}
