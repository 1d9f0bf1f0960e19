# What the commands return; each run is held to its contract. Columns that pass through from the
# input come in addition, and one marked ? may also be absent. The suite checks each "sample".
ratios_result:
  kind: result
  about: One row per fuel, process, technology and toxic.
  columns: fuel season process technology pollutant basis ratio off_cycle_factor extrapolated
  key: [fuel, season, process, technology, pollutant]
  sample: select * from toxic_ratio
  override:
    technology: {references: technology}
    pollutant: &toxic {references: toxic}
    process: &process {references: process}
    basis: {values: [tog, voc]}
fleet_ratios_result:
  kind: result
  about: One row per fuel, calendar year, class, model year, process and toxic.
  columns: fuel season calendar_year vehicle_class model_year process pollutant ratio_to_tog ratio_to_voc extrapolated
  key: [fuel, season, calendar_year, vehicle_class, model_year, process, pollutant]
  sample: select * from fleet_ratio
  override: {pollutant: *toxic, process: *process, model_year: {min: 1876}}
toxics_result:
  kind: result
  about: One row per row of the hydrocarbons, or per total, and pollutant.
  columns: pollutant emissions? mg_per_mi? extrapolated? assumed? reported_emissions?
  rules:
    - {column: emissions, holds: emissions is not null or mg_per_mi is not null, allowed: a number in emissions or mg_per_mi}
fleet_toxics_result:
  kind: result
  about: One row per fuel, year, chosen part of the default fleet and pollutant.
  columns: fuel season calendar_year fleet_class? process? pollutant mg_per_mi extrapolated fleet_mg_per_mi?
  sample: select * from fleet_toxic_part
  override: {process: *process}
hydrocarbons_result:
  kind: result
  about: One row per fuel, year, stand-in class, span of model years and process.
  columns: fuel season calendar_year vehicle_class model_year process tog voc vmt fleet_class oldest_model_year
  key: [fuel, season, calendar_year, vehicle_class, model_year, process]
  sample: select * from fleet_hydrocarbons
  override: {process: *process}
refueling_result:
  kind: result
  about: One row per fuel, year, class and model year.
  columns: >
    fuel season calendar_year vehicle_class model_year hydrocarbons_g_per_mi benzene_mg_per_mi
    displacement_g_per_mi spillage_g_per_mi
  key: [fuel, season, calendar_year, vehicle_class, model_year]
  sample: select * from refueling_rate
crosscheck_result:
  kind: result
  about: One row per fuel, year, class, model year and toxic.
  columns: fuel season calendar_year vehicle_class model_year pollutant mobile6_ratio moves5_ratio? extrapolated
  key: [fuel, season, calendar_year, vehicle_class, model_year, pollutant]
  sample: select * from crosscheck_ratio
  override: {pollutant: *toxic}
inventory_toxics_result:
  kind: result
  about: One row per row of a MOVES, FF10, ORL or NEI inventory, or per total, and pollutant.
  columns: county? calendar_year? pollutant emissions assumed? reported_emissions? unit? extrapolated
explain_result:
  kind: result
  about: One row per input, term or result on the way to one number.
  columns: step blend? quantity coefficient? input? value? source? table_name? erratum?
  override:
    step: {type: text, about: The step of the method}
    input: {type: number, about: What the coefficient multiplies}
    erratum: {references: null}
adjust_result:
  kind: result
  about: One row per fuel, class, model year, process and pollutant.
  columns: fuel season vehicle_class model_year? process pollutant factor extrapolated
  key: [fuel, season, vehicle_class, model_year, process, pollutant]
  sample: select * from ethanol_factor where scenario = 'e15'
  override:
    vehicle_class: &class {references: crc_vehicle_class}
    process: {references: crc_factor_process}
    pollutant: {references: crc_pollutant}
adjust_records_result:
  kind: result
  about: One row per factor, in the CRC report's six fields.
  columns: fips vehicle_class model_year process pollutant factor
  key: [fips, vehicle_class, model_year, process, pollutant]
  override: {vehicle_class: *class, model_year: {min: -9}, fips: {type: text, about: The fuel}}
applied_result:
  kind: result
  about: One row per row of the inventory, with its emissions times the factor.
  columns: emissions factor? unadjusted_emissions extrapolated?
speciate_result:
  kind: result
  about: One row per class, process and profile.
  columns: vehicle_class process profile weight
  sample: select * from profile_weight
  override: {vehicle_class: *class, profile: {references: crc_profile}, weight: {max: 1.000000001}}
split_factors_result:
  kind: result
  about: One row per profile or mix, pollutant and species.
  columns: pollutant species split_factor divisor mass_fraction
  override: {divisor: {above: 0}, mass_fraction: {max: null}}
compounds_result:
  kind: result
  about: One row per profile or mix, and compound.
  columns: compound cas? weight_pct is_voc is_hap
  sample: select * from profile_compound
speciated_result:
  kind: result
  about: One row per TOG row of the inventory, and compound or species; these are empty where no profile applies.
  columns: compound? cas? is_voc? is_hap? species? emissions divisor?
  override: {divisor: {above: 0}}
conversion_result:
  kind: result
  about: One row per profile or mix, with the factors of a GSCNV file.
  columns: tog_per_voc nonhap_tog_per_voc
  sample: select * from profile_voc
  override: {tog_per_voc: &at_least_all {min: 0.999999999}, nonhap_tog_per_voc: *at_least_all}
lines_result:
  kind: result
  about: One row per line of a file for SMOKE.
  columns: line
  override: {line: {type: text, about: The line}}
rates_result:
  kind: result
  about: One row per vehicle and pollutant.
  columns: pollutant g_per_mi diesel_rate_source?
  sample: select * from default_rate
  override: {pollutant: {references: rate_pollutant}}
idle_result:
  kind: result
  about: One row per heavy diesel.
  columns: pollutant g_per_hr
normalize_refueling_result:
  kind: result
  about: One row per measurement.
  sample: select * from normalized_refueling
  columns: >
    study city refueling_factor normalized_mean? normalized_maximum? fuel_effect_mg_per_mi
    fleet_effect_mg_per_mi total_change_mg_per_mi fuel_effect_pct? fleet_effect_pct?
validate_file_result:
  kind: result
  about: One row per fact about how a file was understood.
  columns: file topic detail
  override:
    file: &file {type: text, about: The file}
    topic: {type: text, about: What the fact concerns}
    detail: {type: text, about: The fact}
verify_result:
  kind: result
  about: One row per part of a database or result that was checked, or could not be.
  columns: subject verdict detail
  override:
    subject: {about: What was checked}
    verdict: {about: How it compares, values: [same, differs, not checked]}
    detail: {type: text, about: What was found}
diff_result:
  kind: result
  about: One row per value, row, table or view that differs between two databases.
  columns: table_name row_key? column_name? change old_value? new_value?
  override:
    row_key: {type: text, about: The row by its key}
    change: {type: text, about: What happened, values: [added, removed, changed, formula changed]}
    old_value: {type: text, about: The value in the first database}
    new_value: {type: text, about: The value in the second}
export_result:
  kind: result
  about: One row per file of a release.
  columns: file sha256
  key: [file]
  override: {file: *file, sha256: {type: text, about: The file's SHA-256}}
# A view's own words for columns that mean something else elsewhere.
link_toxic_view:
  kind: result
  about: One row per road link and pollutant.
  columns: label? vmt emissions
  override:
    label: {about: Free text that names the link}
    vmt: {about: Miles travelled on the link}
    emissions: {about: Running emissions of the pollutant on the link, unit: g}
