# The page /run. A job's form has every option of its command; this file only words and orders them.

# For each keyword: its label, and any choices, example or template. A field that takes a file may
# take a name in its place, from the list called `named`. A file's `kind` says how to check it alone.
fields:
  fuels: &fuels
    label: Fuels
    hint: A table, a MOBILE6 input file, or MOVES's table FuelFormulation
    kind: fuels
    template: fuels
    named: {name: published, label: or a published fuel}
  hydrocarbons: &hydrocarbons
    label: Hydrocarbons or inventory
    hint: MOVES's table movesOutput, an FF10, ORL, NEI or MOBILE6 output file, or a table of TOG and VOC
    template: hydrocarbons
  supply: {label: Fuel supply, hint: "MOVES's table FuelSupply, which goes with a FuelFormulation", kind: supply}
  regions: {label: Counties' fuel regions, hint: "MOVES's table regionCounty, which goes with a FuelSupply", kind: regions}
  ages: {label: Local ages, hint: "A table, or MOVES's table sourceTypeAgeDistribution", kind: ages, template: ages}
  mix: {label: Local mix, kind: mix, template: mix}
  haps:
    label: Additional HAPs
    hint: A table, or MOBILE6's file
    kind: haps
    template: haps
    named: {name: moves_haps, label: "and MOVES's eight HAPs", choices: {"yes": "yes"}}
  to_fuels:
    <<: *fuels
    label: The scenario's fuels
    named: {name: to_published, label: or a published fuel}
  to_supply: {label: The scenario's fuel supply, hint: "MOVES's table FuelSupply", kind: supply}
  to_hydrocarbons: {<<: *hydrocarbons, label: "The scenario's hydrocarbons, inventory or links"}
  apply: {label: Inventory, template: inventory}
  gspro: {label: SMOKE profiles, kind: gspro, template: gspro}
  vehicles: {label: Vehicles, kind: vehicles, template: vehicles}
  studies: {label: Studies, template: conditions}
  file: {label: Any input}
  year: {label: Year}
  to_year: {label: The scenario's year}
  set: {label: Set, hint: "In every gasoline, as ethanol_vol_pct=15. Put commas between several"}
  cap: {label: Cap, hint: "At most this, as benzene_vol_pct=0.62"}
  all_vehicles: {label: E15 in all vehicles}
  by: {label: Sum by columns, example: "county, process"}
  season: {label: Season, choices_in: season}
  min_temp: {label: Daily minimum}
  max_temp: {label: Daily maximum}
  road_type: {label: Road, choices: [freeway, arterial, local, ramp], hint: ""}
  speed: {label: "Speed, mph"}
  inspection: {label: Inspection program, choices: [idle, enhanced, obd], hint: ""}
  diesel: {label: Diesel ratios, choices: [mobile6, moves]}
  voc_per_tog: {label: VOC per TOG}
  g_per_mi: {label: Rates are g/mi}
  mass_unit: {label: Unit of a MOVES file, choices: [g, kg, lb, ton], hint: ""}
  period: {label: A MOVES row spans, choices: [year, month, week-part, day, hour], hint: ""}
  layout: {label: Layout of the result, choices: [table, ff10]}
  mechanism: {label: Mechanism, choices_in: mechanism}
  pollutant: {label: Toxic, choices_in: toxic}
  technology: {choices_in: technology}
  fleet_class: {choices_in: project_fleet_class}
  size: {label: "Size cut, µm"}
  part5: {label: PART5's diesel rates}
  stage_ii_start: {label: Stage II starts in}
  stage_ii_phase_in: {label: Years of phase-in}
  stage_ii_efficiency: {label: Stage II's efficiency}
  stage_ii_heavy_efficiency: {label: Its efficiency in heavy duty}

# The fields under `first` are shown, and the others folded away. `fields` changes the entries above.
jobs:
  fuel-alone:
    title: A fuel alone
    about: mg/mi of the toxics in the default fleet or a local one, for each of your fuels.
    command: toxics
    first: [fuels, ages, mix, year, by, season, road_type, speed, inspection, high_altitude]
    fields:
      year: &years {label: Years, default: "2007", hint: "Such as 2007, 1990-2030 or 1990,2007"}
      by: {label: Break down by, choices: [fleet_class, process, "fleet_class,process"], hint: ""}
  links:
    title: Toxics of road links
    about: Running exhaust and running loss, from each link's miles, road type and speed.
    command: toxics
    first: [fuels, hydrocarbons, by, year, season]
    fields:
      hydrocarbons: {label: Links, hint: "A table, or MOVES's table link", template: links, required: true}
      by: {example: "alternative, year"}
      year: &own_year {hint: If the file has none}
  toxics:
    title: Toxics from hydrocarbons or an inventory
    about: A table of TOG and VOC, or a MOVES, FF10, ORL, NEI or MOBILE6 file as it is. The result may be FF10.
    command: toxics
    first: [fuels, hydrocarbons, supply, regions, by, year, season, mass_unit, period, layout]
    fields: {hydrocarbons: {required: true}, year: *own_year}
  compare:
    title: Compare two cases
    about: What another fuel, supply, year or project would change, for the fleet alone or your files.
    command: compare
    first: [fuels, hydrocarbons, supply, regions, to_fuels, to_hydrocarbons, to_supply, year, season, set, cap, to_year, by, mass_unit]
    fields:
      hydrocarbons: {label: "Hydrocarbons, inventory or links"}
      year: {hint: "For the fleet alone, or if the file has none"}
  hydrocarbons:
    title: The default fleet, to edit
    about: Its TOG, VOC and miles. Put in your own travel, and run it as a table of hydrocarbons.
    command: hydrocarbons
    first: [fuels, year, season]
    fields: {year: *years}
  ratios:
    title: Toxic ratios
    about: Grams of each toxic per gram of hydrocarbons, by technology or by model year.
    command: ratios
    first: [fuels, season, fleet, year]
  explain:
    title: Where a number comes from
    about: The steps to one ratio or one mg/mi figure of a fuel in your file.
    command: explain
    first: [fuels, fuel, season, pollutant, technology, year]
  crosscheck:
    title: Cross-check with MOVES5
    about: Running-exhaust ratios beside those of MOVES5, by model year.
    command: crosscheck
    first: [fuels, year, vehicle_class, season]
    fields: {year: *years}
  refueling:
    title: Refueling
    about: Vapor and benzene lost at the pump.
    command: refueling
    first: [fuels, year, season, stage_ii_start, stage_ii_phase_in, stage_ii_efficiency]
    fields: {year: *years}
  adjust:
    title: Ethanol-blend factors
    about: For a MOVES2010a inventory, and applied to it if you give one.
    command: adjust
    first: [fuels, apply, scenario, year, season]
    fields:
      fuels: {kind: scenario}
      year: {default: "2020"}
      layout: {choices: [table, crc]}
      scenario:
        label: Scenario
        hint: With neither, each fuel is its own scenario
        kind: scenario
        template: scenario
        named: {name: scenario, label: or one of the report's, choices: {e10: E10, e15: E15, e20: E20}}
  speciate:
    title: Compounds of an inventory
    about: The TOG of a table, or of a MOVES, FF10, ORL or NEI file, as compounds or as the species of a mechanism.
    command: speciate
    first: [apply, scenario, season, mechanism, by, year, period]
    fields: &speciating
      apply: {required: true, hint: "MOVES's table movesOutput, an FF10, ORL or NEI file, or a table"}
      fuels: {kind: scenario}
      scenario: {label: Scenario, choices: [e10, e15, e20, "2005"], default: e10, hint: ""}
      season: {default: summer}
      mechanism: {hint: "With none, the result is compounds"}
      layout: {choices: [table, gspro, gscnv, crc]}
  profiles:
    title: Speciation profiles for SMOKE
    about: A GSPRO or GSCNV file, or the profiles' weights or compounds, for a blend or your counties' fuels.
    command: speciate
    first: [fuels, scenario, season, mechanism, layout]
    fields:
      <<: *speciating
      apply: {}
      mechanism: {default: CB6R5_AE7}
      layout: {choices: [table, gspro, gscnv, crc], default: gspro}
  rates:
    title: Particulates, SO2, NH3 and CO2
    about: Rates for each kind of vehicle in your table.
    command: rates
    first: [vehicles, size, idle, part5]
  normalize-refueling:
    title: Benzene at the pump, normalized
    about: Measured concentrations, moved to a newer fleet and fuel.
    command: normalize-refueling
    first: [studies, fuels]
    fields:
      fuels: {label: The fuels that they name, named: null}
  validate:
    title: Check a file
    about: How it is understood, and each problem with its row and column.
    command: validate
    first: [file, season]
    fields: {file: {required: true}}
