# Whole numbers: years, flags, counts and positions.
- type: integer
  unit: year
  min: 1900
  max: 2100
  columns:
    year: Year
    calendar_year: {about: Year of the emissions, aliases: [cal year, cy, year, year id]}
    model_year: {about: Model year, aliases: [model yr, my, myr, model year id]}
    first_model_year: {about: First model year that the row covers, aliases: [first year, first my, from]}
    last_model_year: {about: Last model year that the row covers, aliases: [last year, last my, to]}
    base_year: Year of the measurements
    first_calendar_year: First calendar year that the row covers
    last_calendar_year: Last calendar year that the row covers
    first_trace_lead_year: First calendar year of that lead in unleaded gasoline
    case_year: Year of the CRC report's case
    current_year: Year that the measurements are normalized to
    factor_year: Model year whose factor applies; -9 for all
    first_natural_gas_model_year: First model year with natural gas vehicles
    first_off_cycle_model_year: First model year that takes off-cycle factors
    first_survey_year: First year of the survey, where the report names it
    fleet_year: Calendar year of the fleet in the run
    last_corrected_model_year: Last model year whose HC and NOx MOVES2010a corrects for fuel
    last_early_lead_year: Last model year of the early share of lead emitted
    listed_year: Year under which the appendix lists the fuel
    oldest_model_year: Oldest model year to show; empty gives 25 model years
    table_year: The model year, held within the years that the tables cover

- type: integer
  unit: years
  min: 0
  columns:
    age: Calendar year minus model year
    first_age: Youngest age that the row covers
    last_age: Oldest age that the row covers
    oldest_age: Oldest age in the tables; older vehicles take it

- type: integer
  unit: 0 or 1
  min: 0
  max: 1
  columns:
    extrapolated: 1 where the fuel lies outside the range that the equations were fitted to
    exhaust_extrapolated: 1 where the exhaust models are extrapolated
    permeation_extrapolated: 1 where the scenario holds more ethanol than was tested
    rvp_waiver: {about: 1 where ethanol blends may exceed the RVP limit, aliases: [waiver, rvp oxy waiver]}
    also_evaporative: 1 where the compound is also in fuel vapor
    derived_from_120k_mi: 1 where the figure is derived from a 120,000-mile standard
    has_air_injection: 1 with air injection
    holds_ethanol: 1 where the name says that it holds ethanol
    has_ether: 1 where a formulation holds MTBE, ETBE or TAME
    hydrocarbon: 1 for a measure of hydrocarbons
    is_latest: 1 for the latest period of its fuel
    leaded: 1 where the vehicle burns leaded gasoline
    light_duty: 1 for cars and light trucks
    moves_corrects_hc_nox: 1 where MOVES2010a corrects HC and NOx for fuel
    needs_voc: 1 where part of the exhaust takes ratios to VOC
    use_part5: 1 gives a diesel that has no other PM rate that of PART5

- type: integer
  unit: count
  min: 0
  columns:
    compared: Values or rows that the check compared
    trigger_count: Triggers that watched for edits at the build
    row_count: Rows of the input
    "*_rows": Rows of the input that are of this kind
    tests: Tests run
    vehicles: Vehicles tested
    wheels: Wheels on the vehicle

- type: integer
  unit: number
  columns:
    "*_order": Position in lists
    class_number: Number of the class in MOBILE6
    default_id: The default fuel's formulation, in exhaust_formulation
    district: Number of the survey district
    etype: Number of the process in MOBILE6's database output
    fuel_subtype_id: "MOVES fuel subtype; 10 to 19 are gasoline"
    format_version: Version of the database's layout, also in PRAGMA user_version
    formulation_id: Number of the formulation; it changes when fuels are added
    line: Line of the printed table
    mix_id: Number of a distinct mix of technologies, or of a process of vapor; emission_type says which
    ratio_id: Number of a distinct season, mix, set of fixed ratios and pool. With a fuel, it finds the ratios
    fixed_set_id: Number of a distinct set of ratios that do not follow the fuel; 0 for none
    mobile6_month: Evaluation month that stands for the season in MOBILE6
    mobtox_class_number: Number of the class in MOBTOX5b
    row_id: Number of the row
    row_in_fuel: Number of the row within its fuel
    run: "1: old fleet and fuel. 2: old fleet, new fuel. 3: new fleet and fuel"
    source_type_id: Kind of vehicle in MOVES
    scenario_id: The scenario's formulation, in exhaust_formulation
