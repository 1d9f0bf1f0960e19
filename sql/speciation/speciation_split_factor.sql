-- One row per mechanism, mix of profiles, pollutant (TOG or NONHAPTOG) and model species: the
-- fields of a GSPRO file.
--
-- Mass and moles are mixed per gram of TOG, which equals mixing the compositions. NONHAPTOG is
-- rescaled after that, so a profile that is rich in HAPs weighs less in it.
with member as computed_once (
    select
        mix_number,
        profile,
        weight,
        group_concat(row_key(profile, weight)) over (
            partition by mix_number order by profile rows between unbounded preceding and unbounded following
        ) as recipe
    from speciation_mix
),

-- Many mixes have the same profiles and weights. Only the first of them is worked out.
alike as computed_once (
    select distinct mix_number, min(mix_number) over (partition by recipe) as first_mix_number from member
),

first_mixed as (
    select
        min(mechanism) as mechanism,
        min(species) as species,
{% for measure in ["mass_fraction", "mol_per_g", "nonhap_mass_fraction", "nonhap_mol_per_g"] %}
        sum(weight * {{ measure }}) as {{ measure }},
{% endfor %}
        mix_number
    from member
    inner join profile_species as part on member.profile = part.profile
    where mix_number in (select first_mix_number from alike)
    group by mix_number, species_number
),

mixed as (
    select mechanism, species, mass_fraction, mol_per_g, nonhap_mass_fraction, nonhap_mol_per_g, alike.mix_number
    from first_mixed
    inner join alike on first_mixed.mix_number = alike.first_mix_number
)

{{ split_factors("part.mechanism, scenario, fuel, season, vehicle_class, process", "mixed", "speciation_voc", "mix_number", ", part.mix_number") }}
