-- One row per mechanism, mix of profiles, pollutant (TOG or NONHAPTOG) and model species: the
-- fields of a GSPRO file.
--
-- Mass and moles are mixed per gram of TOG, which equals mixing the compositions. NONHAPTOG is
-- rescaled after that, so a profile that is rich in HAPs weighs less in it.
with mixed as (
    select
        min(mechanism) as mechanism,
        min(species) as species,
{% for measure in ["mass_fraction", "mol_per_g", "nonhap_mass_fraction", "nonhap_mol_per_g"] %}
        sum(weight * {{ measure }}) as {{ measure }},
{% endfor %}
        mix_number
    from speciation_mix as mix
    inner join profile_species as part on mix.profile = part.profile
    group by mix_number, species_number
)

{{ split_factors("part.mechanism, scenario, fuel, season, vehicle_class, process", "mixed", "speciation_voc", "mix_number", ", part.mix_number") }}
