# Text columns. A column is declared once, here or beside this file, and means the same in every
# table and view unless that one overrides it. A group's settings hold for each of its columns.
- type: text
  columns:
    fuel:
      about: Name of the gasoline; with the season it identifies a fuel
      aliases: [fuel name, gasoline, fuel id, name, area, area name, fips, county, county id, city, region]
    season: {about: summer or winter, references: season}
    vehicle_class:
      about: Vehicle class
      references: vehicle_class
      numbered_by: class_number
      aliases: [veh class, class, vehicle type, veh type, vtype, vehicle]
    process: {about: How the emission leaves the vehicle, aliases: [emission process, emission type]}
    pollutant: {about: What is emitted, aliases: [pollutant name, name, compound]}
    technology: {about: Engine and catalyst technology, aliases: [tech, catalyst, catalyst type]}
    erratum: {about: The correction or doubt that concerns this row, references: erratum}
    report: {about: The document that it comes from, references: report}
    allowed: What the rule allows
    area: The area as it is spelled in fuel names
    area_code: Two-letter code of the area, the same in every year
    area_name: The area as printed
    acrolein_category: Row of EPA Table 2.5 that gives this technology's acrolein
    air_injection: Whether air is pumped into the exhaust, as printed
    assumed: What the input lacked and a default supplied; empty for nothing
    authors: Who wrote it
    basis: The emission that the ratio multiplies
    blend: The oxygenate in this part of the market, or plain
    carbon_group: Vehicle group of NCHRP Table 3-1
    catalyst: Kind of catalyst, as printed
    catalyst_kind: {about: Kind of catalyst, values: [none, oxidation, three_way, all]}
    caution: What to bear in mind when using it
    certification: Emission standard that the vehicles were certified to
    check_name: Name of the check
    city: {about: City, aliases: [site, location, area]}
    column_name: The column at fault
    compound: Compound or group of compounds
    computed: What mobiletox gives; of many values, the one furthest off
    content_property:
      about: The fuel property that the vapor equation multiplies
      values: [benzene_vol_pct, mean_mtbe_vol_pct, aromatics_vol_pct, olefins_vol_pct]
    description: What it is
    diesel_rate_source:
      about: "Where the diesel's PM rate comes from: the input, the 2004 or 2007 standard, the NCHRP report, or PART5"
      values: [given, standard, printed, PART5]
    digest: SHA-256 fingerprint of the row as it was released
    district_name: Name of the survey district
    egr: Whether exhaust gas is recirculated, as printed
    emission_source: Source of the particles
    emission_type: {about: Family of the process, values: [exhaust, evaporative, crankcase]}
    emitter: {about: Emitter class in the Complex Model, values: [normal, high]}
    engines: The SQL engines that ran the check
    estimate_by: Model or study that gives the estimate
    ethanol_blend: {about: Ethanol blend, values: [e0, e10, e15, e20]}
    evidence: Why the printed text is doubted
    evidence_kind:
      about: "What vouches for it: the original program, a printed result, a second implementation or written arithmetic, or the seal alone"
      values: [program, printed, implementation, seal]
    example: One of the rows or fuels that it concerns
    expected: What the source gives
    factor_kind: {about: Method that gives the factor, values: [exhaust, permeation, vapor]}
    family: {about: "Set of exhaust models: EPAct's, or one of MOVES2010a's", values: [epact, nmhc, nox, co]}
    from_unit: Unit that the input states
    to_unit: Unit of the column that it fills
    only_column: The one column that it applies to; empty for all
    spellings: Ways to write it, in lower case without punctuation
    quantity: What is measured
    suspicion: What a refusal or warning suggests
    doubt: What looks wrong, and why
    from_blend: Blend whose profiles are interpolated
    fuel_system: Fuel metering, as printed
    fuel_type: {about: Liquid fuel that the class burns, values: [gasoline, diesel]}
    gasoline: {about: Column of EPA Table 2.3, values: [all, baseline, MTBE, EtOH]}
    gasoline_counterpart: Gasoline class whose PM a natural gas vehicle takes
    held_in: Tables and views that hold it
    item: Table, equation or figure, by its printed number
    label: Free text that marks a set of vehicles; default marks the released ones
    listed_for: Whether the coefficient is for all technologies or for this one
    location: Table or section of the document
    method: How the figure is obtained
    mobtox_class: Vehicle class in MOBTOX5b, the earlier model
    model: The model that applies
    model_year_group: Model years, as printed
    newer_profile_use: Profiles for light duty from model year 2001
    note: Limits, or why it is absent
    older_profile_use: Profiles for all other vehicles
    oxygenate: Ether or alcohol blended into gasoline
    place: County, month, road or other label; the miles of different places add up
    place_key: Tells apart places whose miles add up
    printed: What the document prints
    printed_compound: The compound as printed
    printed_pollutant: The pollutant as printed
    printed_profile: The profile number as printed
    printed_term: The row's label as printed
    printed_vehicle_type: The vehicle type as printed
    profile: SPECIATE profile number, as text
    profile_code: Its two characters in the GSPRO profile codes that mobiletox writes
    profile_use: The emissions that the profile describes
    property: Fuel property, by its column name
    proved_by: Checks that prove it, as named in validation_result
    ratio_process: The process whose ratios it takes
    ratio_source: The view of sql/ratio_sources/ that gives the ratio
    ratio_set: test_cycle, off_cycle, off_cycle_car (with the high-emitter threshold), or an evaporative process
    record_label: Its name in the CRC report's record layout
    role: Whether the gasoline is a fuel, a scenario or the MOVES reference
    scenario: The ethanol scenario
    scenario_fuel:
      about: "What replaces a fuel: itself, the scenario's row of the fuel's name, or that of the scenario's name"
      values: [own, by_name, named]
    second_variable: Second variable of a product term
    short_name: How the document is cited
    site: City and fuel of the measurement
    source: Where it comes from
    citation: A sentence to cite, once "mobiletox verify" has passed the file
    release_date: Day of the release
    fuel_key: Names a published fuel with a capped sulfur
    sources_sha256: SHA-256 of all files in sources/
    formulas_sha256: SHA-256 of all views' SQL
    speciation_label: The class in the CRC report's speciation records
    species: Model species of the chemical mechanism
    stand_in: Technology whose MTBE equation is borrowed
    states: States in the district
    status: How it stands
    study: {about: The study, aliases: [study name, name, reference]}
    subject: What it concerns
    table_2_3_column: Column of EPA Table 2.3 that the oxygenate takes
    table_name: Table or view in this database
    term: Variable, or product of two, that the coefficient multiplies
    title: Title of the document
    tolerance: Largest difference that passes, in the unit of the value
    total_key: Names one total
    travel_key: Names the vehicles whose miles divide a total
    travel_status: Whether the processes of a vehicle give the same miles (agreed, uneven or conflicting)
    unit: The unit that the values are in
    used: What mobiletox uses
    variable: Fuel property that the model reads
    vehicle_category: Group of vehicles, as printed
    vehicle_key: Names one vehicle, a class and model year on one fuel in one year
    vehicle_group:
      about: Group of classes that share a method
      values: [light_gasoline, heavy_gasoline, motorcycle, light_diesel, heavy_diesel]
    vehicle_type: {about: "MOVES vehicle type: car, light truck, heavy duty or motorcycle", values: [PC, LDT, HDV, MC]}
    verdict: {about: Whether the check passed, values: [pass, fail]}
    version: Version of mobiletox that built the database
