# The jobs of the page /run. Each file and option is a keyword of the command's function.
# A file has a label and the kind of its template; "optional" ones may be left out.
fuel-alone:
  title: A fuel alone
  about: mg/mi of the six toxics in the default fleet, for each of your fuels.
  function: toxics
  files:
    fuels: &fuels {label: Fuels, template: fuels}
    haps: &haps {label: Additional HAPs, template: haps, optional: true}
    ages: &ages {label: Local ages, template: ages, optional: true}
    mix: &mix {label: Local mix, template: mix, optional: true}
  options:
    year: &years {label: Years, default: "2007", hint: "2007, 1990-2030 or 1990,2007"}
    by: {label: Break down by, choices: ["", fleet_class, process, "fleet_class,process"]}
    season: &season {label: Season, choices: ["", summer, winter]}
    road_type: {label: Road, choices: ["", freeway, arterial, local, ramp]}
    speed: {label: "Speed, mph", number: true}
    inspection: &inspection {label: Inspection program, choices: ["", idle, enhanced, obd]}
    high_altitude: &altitude {label: High altitude, choices: ["", "yes"]}
    moves_haps: &moves_haps {label: "MOVES's eight HAPs", choices: ["", "yes"]}
    diesel: &diesel {label: Diesel ratios, choices: ["", mobile6, moves]}
    weighted: &weighted {label: Benzene and acrolein equivalents, choices: ["", "yes"]}
links:
  title: Toxics of road links
  about: Running exhaust and running loss, from each link's miles, road type and speed.
  function: toxics
  files: {fuels: *fuels, hydrocarbons: {label: Links, template: links}, haps: *haps, ages: *ages, mix: *mix}
  options:
    by: {label: Sum by columns, hint: "alternative, year"}
    year: {label: Year, hint: if the file has none}
    season: *season
    inspection: *inspection
    high_altitude: *altitude
    moves_haps: *moves_haps
    diesel: *diesel
    weighted: *weighted
toxics:
  title: Toxics from hydrocarbons or an inventory
  about: A table of TOG and VOC, or a MOVES, FF10, ORL, NEI or MOBILE6 file as it is.
  function: toxics
  files:
    fuels: *fuels
    hydrocarbons: {label: Hydrocarbons or inventory, template: hydrocarbons}
    haps: *haps
    supply: &supply {label: MOVES FuelSupply, optional: true}
    regions: &regions {label: MOVES regionCounty, optional: true}
  options:
    by: {label: Sum by columns, hint: "county, process"}
    year: {label: Year, hint: if the file has none}
    season: *season
    voc_per_tog: {label: VOC per TOG, hint: if one is missing, number: true}
    exhaust_share: {label: Exhaust share of mixed VOC, number: true}
    period: &period {label: A MOVES row spans, choices: ["", year, month, week-part, day, hour]}
    moves_haps: *moves_haps
    diesel: *diesel
    weighted: *weighted
compare:
  title: Compare two cases
  about: What another fuel, supply, year or project would change, for the fleet alone or your files.
  function: compare
  files:
    fuels: *fuels
    hydrocarbons: {label: "Hydrocarbons, inventory or links", optional: true}
    supply: *supply
    regions: *regions
    to_fuels: {label: "The scenario's fuels", template: fuels, optional: true}
    to_supply: {label: "The scenario's FuelSupply", optional: true}
    to_hydrocarbons: {label: "The scenario's hydrocarbons, inventory or links", optional: true}
  options:
    year: {label: Year, hint: "for the fleet alone, or if the file has none"}
    to_year: {label: "The scenario's year"}
    set: {label: Set, hint: ethanol_vol_pct=15}
    cap: {label: Cap, hint: benzene_vol_pct=0.62}
    all_vehicles: {label: E15 in all vehicles, choices: ["", "yes"]}
    by: {label: Sum by columns, hint: "county, process"}
    season: *season
    period: *period
    moves_haps: *moves_haps
    diesel: *diesel
    weighted: *weighted
hydrocarbons:
  title: The default fleet, to edit
  about: Its TOG, VOC and miles. Put in your own travel, and run it through the job above.
  function: hydrocarbons
  files: {fuels: *fuels}
  options: {year: *years, season: *season}
ratios:
  title: Toxic ratios
  about: Grams of each toxic per gram of hydrocarbons, by technology.
  function: ratios
  files: {fuels: *fuels, supply: *supply}
  options: {season: *season}
crosscheck:
  title: Cross-check with MOVES5
  about: Running-exhaust ratios beside those of MOVES5, by model year.
  function: crosscheck
  files: {fuels: *fuels, supply: *supply}
  options: {year: *years, vehicle_class: {label: Vehicle classes, default: LDGV}, season: *season}
refueling:
  title: Refueling
  about: Vapor and benzene lost at the pump.
  function: refueling
  files: {fuels: *fuels}
  options:
    year: *years
    season: *season
    stage_ii_start: {label: Stage II starts in, number: true}
    stage_ii_phase_in: {label: Years of phase-in, number: true}
    stage_ii_efficiency: {label: "Efficiency, 0 to 1", number: true}
adjust:
  title: Ethanol-blend factors
  about: For a MOVES2010a inventory, and applied to it if you give one.
  function: adjust
  files:
    fuels: *fuels
    apply: {label: Inventory, template: inventory, optional: true}
    supply: *supply
    regions: *regions
  options:
    year: {label: Year, default: "2020", number: true}
    scenario: {label: Scenario, choices: [e15, e10, e20, ""]}
    season: *season
speciate:
  title: Compounds of an inventory
  about: The TOG of a table, or of a MOVES, FF10, ORL or NEI file, as compounds or as the species of a mechanism.
  function: speciate
  files: {apply: {label: Inventory, template: inventory}}
  options:
    scenario: {label: Scenario, choices: [e10, e15, e20]}
    season: {label: Season, choices: [summer, winter]}
    mechanism: {label: "Mechanism, or none for compounds", choices_in: mechanism}
    by: {label: Sum by columns, hint: "county, process"}
    year: {label: Year, hint: if the file has none}
    period: *period
rates:
  title: Particulates, SO2, NH3 and CO2
  about: Rates for each kind of vehicle in your table.
  function: rates
  files: {vehicles: {label: Vehicles, template: vehicles}}
  options: {size: {label: "Size cut, µm", number: true, hint: "10"}}
normalize-refueling:
  title: Benzene at the pump, normalized
  about: Measured concentrations, moved to a newer fleet and fuel.
  function: normalize_refueling
  files:
    studies: {label: Studies, template: conditions}
    fuels: {label: The fuels that they name, template: fuels, optional: true}
  options: {}
validate:
  title: Check a file
  about: How it is understood, and each problem with its row and column.
  function: validate
  files: {file: {label: Any input}}
  options: {season: *season}
