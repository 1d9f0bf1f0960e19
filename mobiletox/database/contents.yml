# What the table contents and the page /tables say of each table and view. Any other view is a step.
start: [contents, published_toxic, area_toxic, area_toxic_part, published_ratio]
result: [
  toxic_ratio, fleet_ratio, fleet_toxic, fleet_toxic_part, fleet_hydrocarbons, hydrocarbon_emission,
  toxic_total, inventory_toxic, inventory_account, crosscheck_ratio,
  link_toxic, refueling_rate, normalized_refueling, ethanol_factor, model_year_factor, adjusted_inventory,
  profile_weight, profile_compound, profile_split_factor, speciation_compound, speciation_split_factor,
  speciated_inventory, mixed_profile, default_rate, vehicle_rate, idle_pm, co2_rate, carbon_balance_mpg,
  combined_mpg, truck_mpg, natural_gas_blend, ftp_split, named_fuel, published_fuel,
]
evidence: [
  catalog, caution, column_description, coverage, erratum, release, report, report_item, table_evidence,
  validation_result,
]
# A source table from one of these is printed, and any other is a constant.
printed_reports: [epa, epa_draft, nchrp, crc, vccep]

# Each method's folders of sql/, and its tables that no view reads.
methods:
  Fuels: [fuel]
  Toxic ratios: [toxics, published_ratio, stored_toxic_ratio]
  Ratios by class and model year: [vehicle_ratios, ratio_sources, path]
  "MOVES's HAPs and diesel ratios, and weights": [ratio_choices]
  Toxics from hydrocarbons: [hydrocarbon_table, stored_toxic_total]
  "MOVES, FF10 and NEI inventories": [county_inventory]
  The default fleet and refueling: [default_fleet, refueling, published_toxic, area_toxic, area_toxic_part]
  A local fleet and road links: [local_fleet, road_links, project_age_class]
  The cross-check with MOVES5: [crosscheck]
  Each input's parts and their ratios: [inputs, for_each_input]
  Computing what is not stored: [stored]
  Ethanol blends: [ethanol, stored_model_year_factor]
  Speciation: [speciation]
  Particulates, fuel use and natural gas: [particulate, fuel_use, natural_gas]
  Checks of your input: [rules]
  About this database: [catalog, contents, release, column_description, caution, erratum, report, shipped_row]
