# The columns that mobiletox reads from files that fill no table of the database.
moves_formulation:
  kind: file
  about: One row per formulation of a MOVES FuelFormulation table.
  columns: fuel_formulation_id fuel_subtype_id
  override:
    fuel_formulation_id: &id {type: integer, unit: number, about: MOVES formulation}
    fuel_subtype_id: {type: integer, unit: number, about: "MOVES fuel subtype; 10 to 19 are gasoline"}
moves_supply:
  kind: file
  about: One row per region, year, month and formulation of a MOVES FuelSupply table.
  columns: fuel_region_id fuel_year_id month_group_id fuel_formulation_id market_share?
  override:
    fuel_region_id: {type: text, about: MOVES fuel region or county, aliases: [county id, region id]}
    fuel_year_id: {type: integer, unit: year, min: 0, max: 2100, about: Year of the fuel, aliases: [year id]}
    month_group_id: {type: integer, unit: month, min: 0, max: 12, about: Month of the fuel, aliases: [month id]}
    fuel_formulation_id: *id
  rules:  # Exports hold a dummy row, whose formulation is 0.
    - {column: fuel_year_id, holds: fuel_formulation_id = 0 or fuel_year_id >= 1900, allowed: a year from 1900 to 2100}
    - {column: month_group_id, holds: fuel_formulation_id = 0 or month_group_id >= 1, allowed: a month from 1 to 12}
    - {column: market_share, holds: fuel_formulation_id = 0 or market_share is not null, allowed: a number from 0 to 1}
mobile6_output:
  kind: file
  about: One row per scenario, pollutant, class, process, road and model year of MOBILE6's daily database output.
  columns: file? run scen pol vtype etype ftype age? myr gm_mile facvmt miles? regdist? vcount?
  override:
    file: {type: integer, about: Input file of a batch}
    scen: {type: integer, about: Scenario within its run}
    pol: {type: integer, about: "Pollutant; 1 is hydrocarbons"}
    vtype: {type: integer, min: 1, max: 28, about: Vehicle class}
    etype: {type: integer, min: 1, max: 10, about: Process}
    ftype: {type: integer, min: 1, max: 5, about: Road}
    myr: {type: integer, min: 1900, max: 2100, about: Model year}
    gm_mile: {type: number, unit: g/mi, min: 0, about: Emission rate}
    facvmt: {type: number, unit: fraction, min: 0, max: 1, about: The road's part of the miles}
    miles: {type: number, unit: mi, min: 0, about: Daily miles of one vehicle}
    regdist: {type: number, unit: fraction, min: 0, max: 1, about: The model year's part of the class}
    vcount: {type: number, unit: millions, min: 0, about: Vehicles in the class}
refueling_condition:
  kind: file
  about: One row per measurement of benzene at the pump, with the fuels, years and temperatures that give its three runs.
  columns: >
    study city base_fuel current_fuel base_year current_year season? min_temp_f? max_temp_f?
    measured_mean? measured_maximum?
  override:
    base_year: {min: 1990, max: 2050, aliases: [old year, year 1]}
    current_year: {min: 1990, max: 2050, aliases: [new year, year 2]}
  rules:
    - {column: min_temp_f, holds: min_temp_f <= max_temp_f, allowed: no more than max_temp_f}
    - {column: min_temp_f, holds: (min_temp_f is null) = (max_temp_f is null), allowed: "both min_temp_f and max_temp_f, or neither"}
    - {column: measured_mean, holds: measured_mean is not null or measured_maximum is not null, allowed: a number in measured_mean or measured_maximum}
    - {column: measured_mean, holds: measured_mean <= measured_maximum, allowed: no more than measured_maximum}
