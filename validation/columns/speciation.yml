# Profiles, compounds and mechanisms.
- type: text
  columns:
    added_in_speciate: Version of SPECIATE that first had it
    air_quality_model: The model that the mechanism is set up for
    cas: CAS number; several for a mixture, and empty where there is none
    mass_rule: {about: "What divides a compound's mass among its model species", values: [model_weight, carbon]}
    measured_as: What the weights were a share of
    mechanism: {about: Chemical mechanism, references: mechanism}
    model_species: Model species of the chemical mechanism
    mix_fuel: The fuel where the mix depends on it
    reference: The study that measured it
    same_assignments_as: Other mechanisms that treat these compounds alike
    speciation_process: The process of crc_speciation_process whose profiles apply

- type: integer
  unit: 0 or 1
  min: 0
  max: 1
  columns:
    in_crc_report: 1 where the CRC report names it
    in_moves5: 1 where MOVES5 uses it
    is_hap: 1 for a hazardous air pollutant
    is_voc: 1 for a compound that counts as VOC
    is_integrated: 1 for a compound that NONHAPTOG leaves out

- type: integer
  unit: number
  min: 0
  columns:
    compounds: {about: Compounds in the profile, unit: count}
    mix_number: Number of the mix of profiles; it changes when fuels are added
    species_id: The compound's number in SPECIATE
    species_number: Number of the mechanism and model species

- type: number
  min: 0
  columns:
    carbons: {about: Carbon atoms in the model species, unit: count}
    molecular_weight_g_per_mol: {about: Molar mass, unit: g/mol, min: null, above: 0}
    moles_per_mole: {about: Moles of the model species per mole of the compound, unit: mol/mol}
    mol_per_g: {about: Moles of the species in a gram of TOG or of the compound, unit: mol/g}
    nonhap_mol_per_g: {about: Moles of the species from NONHAPTOG in a gram of TOG, unit: mol/g}
    nonhap_mass_fraction: {about: Mass of the species from NONHAPTOG in a gram of TOG, unit: g/g}
    nonhap_tog_per_tog: {about: NONHAPTOG in a gram of TOG, unit: g/g}
    nonhap_voc_per_tog: {about: NONHAPVOC in a gram of TOG, unit: g/g}
    nonhap_tog_per_voc: {about: NONHAPTOG per gram of NONHAPVOC, unit: g/g}
    tog_per_voc: {about: "TOG per gram of VOC, as GSCNV holds it", unit: g/g}
    sum_weight_pct: {about: Sum of the published weights, unit: wt%}
    weight_pct: {about: The compound's part of the profile or mix, unit: wt%, max: 100.000001}
