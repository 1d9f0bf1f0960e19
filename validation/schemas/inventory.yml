# The maps from today's inventories to MOBILE6's classes and processes, and the defaults.
moves_model_year_rate:
  about: One row per fuel and model year, with cars' VOC per mile relative to model year 2010.
  columns: fuel_type_id model_year relative_voc_per_mi
  key: [fuel_type_id, model_year]
moves_travel_share:
  about: One row per source type and age, with its part of the travel. Age 40 holds all older vehicles.
  columns: source_type_id age travel_share
  key: [source_type_id, age]
moves_source_type_share:
  about: One row per source type, fuel, span of model years and regulatory class, with the class's part of the vehicles.
  columns: source_type_id fuel_type_id first_model_year last_model_year reg_class_id share
  key: [source_type_id, fuel_type_id, first_model_year, reg_class_id]
moves_voc_per_tog:
  about: One row per fuel subtype, regulatory class and span of model years, with the VOC per TOG of running exhaust.
  columns: >
    fuel_subtype_id reg_class_id first_model_year last_model_year voc_per_nmhc nmog_per_nmhc
    methane_per_thc voc_per_tog start_methane_per_thc
  key: [fuel_subtype_id, reg_class_id, first_model_year]
moves_fuel_type:
  about: One row per fuel type of MOVES, with the liquid fuel of MOBILE6 that it is, if any.
  columns: fuel_type_id description fuel_type? fuel_subtype_id?
  key: [fuel_type_id]
mobile6_process_share:
  about: One row per group of vehicles and process, with its part of the VOC where an inventory mixes them.
  columns: vehicle_group process share
  key: [vehicle_group, process]
  override: {process: &process {references: process}}
project_moves_process:
  about: One row per process of MOVES, with the process of MOBILE6 whose ratios it takes.
  columns: process_id name process_on_road? process_off_network?
  key: [process_id]
project_reg_class:
  about: One row per fuel and regulatory class of MOVES, with the class of MOBILE6 whose ratios it takes.
  columns: fuel_type_id reg_class_id vehicle_class classes_covered source_type_id_for_ages
  key: [fuel_type_id, reg_class_id]
project_month:
  about: One row per month, with its season.
  columns: month season
  key: [month]
project_month_length:
  about: One row per month, with its days.
  columns: month days leap_year_days
  key: [month]
project_moves_day:
  about: One row per kind of typical day in MOVES, with its days in a week.
  columns: day_id description days_per_week
  key: [day_id]
project_crc_class:
  about: One row per gasoline class of MOBILE6, with the class of the CRC report whose profiles it takes.
  columns: vehicle_class crc_class
  key: [vehicle_class]
project_crc_process:
  about: One row per process of MOBILE6, with the process of the CRC report whose profiles it takes.
  columns: process crc_process
  key: [process]
  override: {process: *process}
project_moves_crc_process:
  about: One row per evaporative process of MOVES, with its process in the CRC report.
  columns: process_id crc_process
  key: [process_id]
mass_unit:
  about: One row per unit of mass that an inventory may be in.
  columns: mass_unit grams spellings
  key: [mass_unit]
  override: {mass_unit: {references: null}}
smoke_mode:
  about: One row per code by which an inventory tells its processes apart, with MOVES's process where the code names one.
  columns: found_in code process process_id?
  key: [found_in, code]
smoke_pollutant_code:
  about: One row per pollutant, with its codes in MOVES, in inventories and in SPECIATE.
  columns: pollutant moves_pollutant_id inventory_code? other_inventory_code? smoke_name? speciate_species_id?
  key: [pollutant]
smoke_scc_mobile6_class:
  about: One row per vehicle part of a MOBILE6-style SCC, with the class whose ratios it takes.
  columns: scc_prefix vehicle_class classes_covered source_type_id_for_ages
  key: [scc_prefix]
smoke_scc_mobile6_part:
  about: One row per road and last character of a MOBILE6-style SCC.
  columns: part code description
  key: [part, code]
smoke_scc_moves_part:
  about: One row per pair of digits in a MOVES-style SCC, with the MOVES numbers that it covers.
  columns: part code description moves_ids
  key: [part, code]

inventory_record:
  kind: input
  about: One row per amount or rate of one pollutant in a MOVES, FF10, ORL or NEI inventory. An empty dimension is summed over.
  columns: >
    row_id county_code? calendar_year? month? day_id? hour_id? period? run_id? iteration_id?
    moves_scenario? state_id? tribe? census_tract? shape_id? zone_id? link_id? scc? mode? rate_table?
    source_type_id? reg_class_id? fuel_type_id? fuel_subtype_id? model_year? road_type_id? process_id?
    speed_bin_id? temperature_profile? temperature_f? humidity_pct? engine_id? sector_id? power_id?
    pollutant_code amount mass_unit?
  key: [row_id]
  internal: [row_id]
  override:
    calendar_year: {aliases: [year id, year, inventory year, nei inventory year, nei year]}
    model_year: {aliases: [model year id]}
    period: {aliases: [reporting period, reporting period type, reporting period type code]}
inventory_month:
  kind: input
  about: One row per month of a row of inventory_record that is given by month, as FF10 gives it. What that row's own amount has beyond them is spread over the other months.
  columns: row_id month amount
  key: [row_id, month]
county_fuel:
  kind: input
  about: One row per fuel that serves inventory_record. An empty county, year or month means any.
  columns: fuel season county_code? calendar_year? month?
project_wider_mode:
  about: One row per mode of an inventory that is a part of another, whose row is then a subtotal beside it.
  columns: mode wider_mode
  key: [mode]
subtype_fuel:
  kind: input
  about: One row per fuel of county_fuel and fuel subtype, such as E10, whose rows take another fuel in its place.
  columns: fuel fuel_subtype_id subtype_fuel
  key: [fuel, fuel_subtype_id]
  override: {fuel_subtype_id: {references: null}}
inventory_period:
  kind: input
  about: At most one row, with the time that a row of inventory_record spans. Typical days and hours then get their day_weight.
  columns: period
  override: {period: {values: [year, month, week-part, day, hour]}}
inventory_option:
  kind: input
  about: At most one row, with the part of a gasoline vehicle's mixed VOC that is exhaust.
  columns: exhaust_share
moves_region:
  kind: file
  about: One row per region, county and year of MOVES's table regionCounty.
  columns: region_id county_code region_code_id? fuel_year_id?
  override:
    region_id: {type: text, about: MOVES region, aliases: [fuel region id]}
    region_code_id: {type: integer, about: "Kind of region; 1 is that of on-road fuels"}
    fuel_year_id: {type: integer, about: Year of the fuel}

moves_fuel_range:
  about: One row per fuel property, with its span in MOVES5's default gasolines.
  columns: property lowest highest is_limit
  key: [property]
moves_toxic_ratio:
  about: One row per fuel, toxic and span of model years, with the form of MOVES5's ratio to VOC in running exhaust.
  columns: fuel_type pollutant first_model_year last_model_year form value? slope? reference_benzene_vol_pct?
  key: [fuel_type, pollutant, first_model_year]
  override: {value: {about: "The ratio, or its value at the reference benzene", unit: g/g}}
moves_complex_base_rate:
  about: One row per pollutant, with its rate on MOVES5's baseline gasoline.
  columns: pollutant base_mg_per_mi evidence
  key: [pollutant]
  override: {evidence: {about: Whether the figure is from MOVES5's table or derived}}
moves_complex_coefficient:
  about: One row per coefficient of MOVES5's Complex Model, for all technologies or for one.
  columns: pollutant technology variable second_variable? coefficient
  key: [pollutant, technology, variable, second_variable]
moves_complex_variable:
  about: One row per variable of MOVES5's Complex Model, with its fuel property, center and baseline.
  columns: variable fuel_property multiplier center baseline
  key: [variable]
moves_complex_weight:
  about: One row per span of ages, with the weights of the technologies in MOVES5's Complex Model.
  columns: first_age last_age tech_1 tech_2 tech_3 tech_4 tech_5 tech_6 tech_7 tech_8 tech_9 high_emitter
  key: [first_age]
moves_log_model:
  about: One row per model and term of MOVES5's formaldehyde ratio from model year 2001.
  columns: model term center? scale? coefficient
  key: [model, term]
crosscheck_class:
  kind: input
  about: One row per vehicle class that crosscheck_ratio covers.
  columns: vehicle_class
  key: [vehicle_class]
  seed: select 'LDGV' as vehicle_class
