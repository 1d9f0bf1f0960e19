report:
  describes_sources: true
  about: One row per document or program that numbers come from.
  columns: report short_name title authors? year?
  key: [report]
  override: {report: {references: null}}
catalog:
  describes_sources: true
  about: One row per table of sources/, with the document and place that it comes from.
  columns: table_name report location
  key: [table_name]
  search: [table_name, report, location]
erratum:
  describes_sources: true
  about: One row per error found in a source. Confirmed ones are corrected; suspected ones stand as printed.
  file: errata
  columns: erratum report location status printed used evidence
  key: [erratum]
  search: [erratum, location, printed, used, evidence]
  override: {erratum: {references: null}, status: {values: [confirmed, suspected]}}
caution:
  describes_sources: true
  about: One row per table or view that needs care in use.
  columns: table_name caution
  key: [table_name]
report_item:
  describes_sources: true
  about: One row per table, equation or group of figures in the reports, with where it is held.
  columns: report item subject held_in? proved_by? note?
  key: [report, item]
  rules:
    - {column: note, holds: held_in is not null or note is not null, allowed: a reason for what is absent}
    - {column: proved_by, holds: held_in is null or proved_by is not null, allowed: a check for what is held}
table_evidence:
  describes_sources: true
  about: One row per table of sources/, with the strongest check that fails when its values change.
  columns: table_name evidence_kind check_name?
  key: [table_name]
area:
  about: One row per area of the published fuels.
  columns: area_code area
  key: [area_code]
season:
  about: One row per season.
  columns: season mobile6_month
  key: [season]
  override: {season: {references: null}}
year:
  about: One row per year that mobiletox accepts.
  columns: year
  key: [year]
toxic:
  about: One row per air toxic that is always computed.
  columns: pollutant pollutant_order description
  key: [pollutant]
process:
  about: One row per way that hydrocarbons leave a vehicle.
  columns: process process_order emission_type ratio_process? description
  key: [process]
technology:
  about: One row per technology that has toxic ratios.
  columns: technology technology_order model emitter? acrolein_category? description
  key: [technology]
vehicle_class:
  about: One row per vehicle class of MOBILE6, with the groups that choose its methods.
  columns: vehicle_class class_number fuel_type vehicle_group carbon_group? gasoline_counterpart
  key: [vehicle_class]
  override: {vehicle_class: {references: null}}
catalyst_technology:
  about: One row per gasoline technology of the particulate method.
  columns: technology catalyst_kind has_air_injection
  key: [technology]
rate_pollutant:
  about: One row per pollutant of the particulate method.
  columns: pollutant pollutant_order description
  key: [pollutant]
project_limit:
  override:
    lowest_count: {type: number, unit: number, about: Shares with decimals that sum to more than this are counts}
    percent_doubt: {type: number, unit: number, about: Whole shares that sum to within this of 100 are percents}
  about: One row, with the limits that are mobiletox's own choice.
  columns: share_tolerance highest_oxygenate_vol_pct rounding_slack travel_tolerance subtotal_tolerance month_tolerance lowest_count percent_doubt
project_blend_interpolation:
  about: One row per neighbor of a blend that has no profile, with the weight that mobiletox chose for it.
  columns: profile_use ethanol_blend from_blend weight
  key: [profile_use, ethanol_blend, from_blend]
project_default_vehicle:
  about: One row, with the model years and particle size of the default rates.
  columns: first_model_year last_model_year size_um
project_unit:
  about: One row per unit that a heading may state, and unit that it is converted to; new = old * multiplier / divisor + addend.
  columns: from_unit to_unit only_column? multiplier divisor addend spellings
  key: [from_unit, to_unit, only_column]
project_plausible_range:
  about: One row per quantity of an input, with the bounds past which a command suspects a slip.
  columns: quantity lowest? highest? suspicion evidence
  key: [quantity]
  override: {evidence: {about: Where the bounds come from}}
project_ratio_basis:
  about: One row per amount that a ratio may multiply.
  columns: basis is_hydrocarbon pool_weight description
  key: [basis]
  override:
    is_hydrocarbon: {type: integer, unit: 0 or 1, about: 1 for an amount that every input has}
    pool_weight: {type: text, values: [voc, miles], about: What weights the model years of a pooled row}
project_total_word:
  about: One row per label that means a total in links or a table, without case or punctuation.
  columns: word may_be_a_name
  key: [word]
  override:
    word: {type: text, about: The label}
    may_be_a_name: {type: integer, unit: 0 or 1, about: 1 where it may also name a part that is smaller than the others}
