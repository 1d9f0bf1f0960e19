# Today's inventories, and MOVES5.
- type: text
  columns:
    county: Five-digit code of the county
    county_code:
      about: Five-digit code of the county
      aliases: [county id, fips code, state and county fips code, region cd, geoid, fips state county code, state county fips, county fips, fips, county]
    country_code: {about: Country, aliases: [country cd, country]}
    state_code: {about: "Two-digit code of the state, beside a county's three", aliases: [state fips, fips state code, state fips code, statefp]}
    data_set: {about: Data set of the NEI, aliases: [data set short name]}
    crc_class: {about: Vehicle class of the CRC report, references: crc_vehicle_class}
    crc_process: Process of the CRC report
    process_ids: The processes of MOVES that it holds
    subtype_fuel: The name in fuel that rows of the subtype take
    wider_scc: An SCC in the inventory that covers this one
    cause: Why the method leaves it out; empty where it is used
    census_tract: {about: Census tract, aliases: [census tract cd]}
    classes_covered: The classes of MOBILE6 that it holds
    code: The code as an inventory writes it, or that of a warning
    relation: {about: What it is beside the rows that it covers, values: [subtotal, the rest, too large]}
    fault: Why a command refuses the source
    record_key: Names the dimensions of a row as they are given
    paired_record_key: Names the dimensions that its source takes
    paired_kind_key: Names the kind that its source takes
    scc_or_blank: The SCC, or ''
    mode_or_blank: The mode, or ''
    wider_mode: A mode that covers this one
    stated_type: The kind of emission that the row states, or ''
    source_key: Names one place, time, vehicle and process in the inventory
    form: {about: How the ratio is worked out, values: [constant, benzene_line, complex, log_model]}
    found_in: Where an inventory has the code
    fuel_property: The column of the fuel that the variable reads
    fuel_set: Names the fuels that serve a county in a month or year
    inventory_code: The code in FF10, ORL and NEI files; for a compound, its CAS number without hyphens
    other_inventory_code: A second code, used where the first is absent
    kind_key: Names one kind of vehicle and process in the inventory
    link_id: MOVES link
    mass_unit: {about: Unit of the amount, references: mass_unit, aliases: [uom, emissions uom, unit of measure, mass units, units, unit],
      synonyms: {tons: ton, lbs: lb, grams: g, shortton: ton, shorttons: ton, pounds: lb}}
    mode: {about: "The process, as the inventory marks it: a code of smoke_mode, such as EXH or EVP", aliases: [emissions type code]}
    moves_ids: The MOVES numbers that it covers
    moves_scenario: {about: Scenario of a MOVES rate table, aliases: [moves scenario id]}
    name: Its name in the source
    part: Which part of the SCC it is
    period: Span of time that it covers
    pollutant_code: {about: "MOVES number, CAS number or name of the pollutant", aliases: [pollutant id, pollutant cd, poll]}
    process_off_network: {about: The process off the roads or where the road is unknown, references: process}
    process_on_road: {about: The process on a road, references: process}
    rate_table: {about: "FF10's emis_type, which names a rate table of SMOKE-MOVES", aliases: [emis type]}
    scc: {about: Source classification code, aliases: [scc code]}
    scc_prefix: First seven characters of the SCC
    shape_id: Shape of FF10
    superseded_as: Why finer rows are used in its place
    smoke_name: The pollutant's name in SMOKE
    temperature_profile: {about: Temperature profile of a MOVES rate table, aliases: [temperature profile id]}
    tribe: {about: Tribe, aliases: [tribal name, tribal code]}
    zone_id: MOVES zone

- type: integer
  unit: number
  min: 0
  columns:
    day_id: {about: "MOVES kind of day: 2 is a typical weekend day, 5 a weekday"}
    engine_id: {about: MOVES engine technology, aliases: [eng tech id]}
    fuel_type_id: "MOVES fuel type: 1 is gasoline, 2 diesel"
    hour_id: {about: MOVES hour of the day, max: 24}
    iteration_id: Iteration of the MOVES run
    month: {about: Month, min: 1, max: 12, aliases: [month id]}
    moves_pollutant_id: The pollutant's number in MOVES
    power_id: {about: MOVES nonroad power class, aliases: [hp id]}
    process_id: MOVES process
    reg_class_id: MOVES regulatory class
    road_type_id: "MOVES road type; 1 is off the roads"
    run_id: {about: MOVES run, aliases: [moves run id]}
    sector_id: MOVES nonroad sector
    source_type_id_for_ages: The source type whose ages it takes where model years are missing
    speciate_species_id: The compound's number in SPECIATE
    speed_bin_id: {about: MOVES speed bin, aliases: [avg speed bin id]}
    days: Days in the month
    days_per_week: Such days in a week
    leap_year_days: Days in the month in a leap year
    part_row_id: The first row that it covers
    filled_months: Months above 0
    pattern: A bit for each dimension that is filled
    wider_pattern: The same for the covering shape
    diesel_model_year: First model year of the span of MOVES's diesel ratios that it takes by default
    state_id: Code of the state
    code_rank: 1 for the usual code, 2 for one that gives way to it

- type: integer
  unit: 0 or 1
  columns:
    has_exhaust: 1 where some of it is exhaust
    has_parts: 1 where its rows of fleet_toxic_part and crosscheck_ratio are stored too
    is_on_road: {about: "1 on a road, and 0 off the network"}
    is_moves_diesel: 1 for a diesel whose hydrocarbons are MOVES's
    has_own_labels: 1 where its source has the row's own run and rate table
    has_spread_months: 1 where some months share what the year has beyond the others
    wider_has_months: 1 where the covering shape is given by month
    misses_year: 1 where the months do not add up to the row's own amount
    is_known: 1 where the table fuel has it
    has_months: 1 where inventory_month gives it by month
    has_tog: 1 where the inventory gives its TOG
    has_voc: 1 where the inventory gives its VOC
    "assumes_*": 1 where the inventory lacks this, and a default supplies it
    is_limit: 1 where MOVES5 has no ratio past the highest
    is_covered: 1 where MOVES5 has ratios for such a gasoline
    assumes_road: 1 where the process depends on a road that the inventory does not give
    is_mixed: 1 where the exhaust share splits it between exhaust and vapor

- type: number
  unit: that of the input
  min: 0
  columns:
    amount: {about: Amount or rate of the pollutant, aliases: [emission quant, total emissions, ann value, rate per distance, rate per vehicle, rate per start, rate per hour]}
    "*_reported": This toxic as the inventory itself gives it
    hydrocarbons: "VOC, or TOG where there is none"
    annual_amount: The row's own amount
    monthly_amount: The sum of its months
    month_rest: What each month that is blank or 0 takes
    used_amount: The amount over all its months, as it is used
    parts_amount: The sum of the parts that it covers
    scaled_tog: TOG over the default TOG per VOC
    repeated_voc: VOC under a second code beside the first, which is not counted again
    shifted_emissions: {about: Change in the first toxic if all mixed VOC went from vapor to exhaust, min: null}

- type: number
  min: 0
  columns:
    baseline: {about: Value for the baseline gasoline, unit: that of the property}
    share_of_type: {about: The process's part of the exhaust or of the vapor, unit: fraction}
    type_share: {about: The part of the VOC that is of this kind of emission, unit: fraction}
    exhaust_share: {about: Part of a gasoline vehicle's mixed VOC that is exhaust, unit: fraction, max: 1}
    day_weight: {about: "How often a typical day counts in its month; otherwise 1", unit: factor}
    tog_share: {about: TOG per unit of used_tog, unit: factor}
    unit_factor: {about: What turns the row's unit into that of the results, unit: factor}
    grams: {about: Grams in the unit, unit: g}
    high_emitter: {about: Weight of high emitters, unit: fraction}
    humidity_pct: {about: Relative humidity, unit: "%", aliases: [rel humidity]}
    methane_per_thc: {about: Methane per total hydrocarbons in running exhaust, unit: g/g}
    start_methane_per_thc: {about: Methane per total hydrocarbons in starts, unit: g/g}
    nmog_per_nmhc: {about: NMOG per NMHC, unit: g/g}
    voc_per_nmhc: {about: VOC per NMHC, unit: g/g}
    tog_per_voc: {about: TOG per gram of VOC, unit: g/g}
    mobile6_ratio: {about: MOBILE6.2's toxic per gram of VOC in running exhaust, unit: g/g}
    moves5_ratio: {about: MOVES5's toxic per gram of VOC in running exhaust; empty where its figures are not held, unit: g/g}
    reference_benzene_vol_pct: {about: Benzene at which the value holds, unit: vol%}
    relative_voc_per_mi: {about: VOC per mile relative to model year 2010, unit: factor}
    scale: {about: What the centered property is divided by, unit: that of the property}
    shift: {about: Change in the weight per unit of exhaust share, unit: fraction, min: null}
    shifted_ratio: {about: Change in the first toxic per gram of VOC and unit of exhaust share, unit: g/g, min: null}
    slope: {about: Relative change per vol% of benzene, unit: coefficient}
    temperature_f: {about: Air temperature, unit: deg F, min: null}
    travel_share: {about: Part of the source type's travel, unit: fraction, max: 1}
