moves_fuel_subtype:
  about: One row per kind of gasoline in MOVES.
  columns: fuel_subtype_id description holds_ethanol
  key: [fuel_subtype_id]
moves_source_type:
  about: One row per kind of vehicle in MOVES.
  columns: source_type_id description
  key: [source_type_id]
