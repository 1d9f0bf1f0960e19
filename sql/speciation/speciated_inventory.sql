-- One row per scenario, TOG row of moves_inventory and compound, in the row's unit. A row without
-- a profile keeps its TOG, and its compound is empty.
{% set by_species = species_of is defined %}
select
    listed.*,
    {{ "species, divisor" if by_species else "compound, cas, is_voc, is_hap" }},
    listed.emissions * coalesce({{ "mass_fraction" if by_species else "weight_pct / 100" }}, 1) as speciated_emissions
from inventory_mix as listed
left join {{ species_of | default("speciation_compound") }} as part on listed.mix_number = part.mix_number
