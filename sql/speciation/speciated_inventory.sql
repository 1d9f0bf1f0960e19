-- One row per scenario, TOG row of moves_inventory and compound, in the row's unit. A row without
-- a profile keeps its TOG, and its compound is empty.
{{ speciated("inventory_mix", "speciation_compound", ["compound", "cas", "is_voc", "is_hap"], "weight_pct / 100") }}
