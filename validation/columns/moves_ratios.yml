# MOVES's ratios, the weights of toxicity, and comparisons.
- type: text
  columns:
    haps: {about: "moves adds MOVES's eight HAPs", values: [moves]}
    diesel: {about: "Whose ratios diesel exhaust takes; if empty, those of the model that made its hydrocarbons", values: [mobile6, moves]}
    counted_vehicles: {about: "Only the vehicles that may use E15, or only the others; empty for all", values: [e15_approved, others]}
    model_years_seen: The model years that the origin covers
    moves_pollutant_ids: MOVES's numbers for the toxic, with spaces between them
    nei_code: The toxic's code in FF10, ORL and NEI files
    result_pollutant: The row of a result that the pollutant counts in
    target_organs: What the reference concentration protects

- type: integer
  unit: 0 or 1
  columns:
    weighted: {about: 1 adds benzene and acrolein equivalents, min: 0, max: 1}
    is_counted: 0 for a vehicle that ratio_option leaves out
    is_e15_approved: 1 for a gasoline car or light truck that may use E15
    is_fhwa_msat: 1 for one of the nine toxics that highway studies report
    is_leak: 1 for MOVES's fuel leaks of parked vehicles, which are resting loss but no permeation
    pool_id: {about: Number of a row of several model years whose ratios are averaged; 0 for none, unit: number}
    first_e15_model_year: {about: First model year of cars and light trucks that may use E15, unit: year}
    first_all_ethanol_year: {about: First year in which nearly all US gasoline held ethanol, unit: year}
    first_filter_model_year: {about: First model year of diesels with particle filters, unit: year}

- type: number
  columns:
    base: {about: The amount in the base case, unit: see unit, min: 0}
    change_pct: {about: The change as a percent of the base, unit: percent, min: null, max: null}
    diesel_warning_share: {about: Part of a toxic from newer diesels past which a run has a note, unit: fraction}
    uncovered_share: {about: Part of a pooled row's VOC in model years that a source of ratios leaves out, unit: fraction}
    highest_e10_vol_pct: {about: Most ethanol in E10, unit: vol%}
    lowest_e10_vol_pct: {about: Least ethanol in E10, unit: vol%}
    reference_mg_m3: {about: Chronic reference concentration, unit: mg/m3}
    toxicity_weight: {about: Grams of the result's pollutant per gram of this one, unit: g/g, max: null}
    unit_risk_per_ug_m3: {about: Inhalation unit risk, unit: m3/ug}

- type: number
  unit: "%"
  columns:
    distillation_gap_pct: Points by which E200 or E300 may differ from what T50 or T90 implies, without a warning
    given_pct: E200 or E300 as given
    implied_pct: E200 or E300 as T50 or T90 implies it

- type: text
  columns:
    evaporated: Name of the column with the percent evaporated
    temperature: Name of the column with the distillation temperature
