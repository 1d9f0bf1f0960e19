speciate_profile:
  about: One row per SPECIATE profile that the CRC report or MOVES5 uses on the road.
  columns: profile name measured_as? added_in_speciate in_crc_report in_moves5 compounds sum_weight_pct reference
  key: [profile]
speciate_compound:
  about: One row per compound, or mixture, that a profile holds.
  columns: species_id name cas? molecular_weight_g_per_mol is_voc is_hap
  key: [species_id]
speciate_composition:
  about: One row per profile and compound, with its weight as published.
  columns: profile species_id weight_pct
  key: [profile, species_id]
  override: {profile: {references: speciate_profile}}
speciate_integrated_hap:
  about: One row per compound that SMOKE takes from the inventory, and that NONHAPTOG leaves out.
  columns: species_id smoke_name
  key: [species_id]
mechanism:
  about: One row per chemical mechanism.
  columns: mechanism air_quality_model mass_rule same_assignments_as? source
  key: [mechanism]
  override: {mechanism: {references: null}}
mechanism_assignment:
  about: One row per mechanism, compound and model species that stands for it.
  columns: mechanism species_id model_species moles_per_mole
  key: [mechanism, species_id, model_species]
mechanism_species:
  about: One row per mechanism and model species, with the size by which it shares a compound's mass.
  columns: mechanism model_species molecular_weight_g_per_mol? carbons?
  key: [mechanism, model_species]
project_speciation_process:
  about: One row per case and process of an inventory, with the process whose profiles it takes. The 2005 case has none for refueling.
  columns: case_year process speciation_process
  key: [case_year, process]
