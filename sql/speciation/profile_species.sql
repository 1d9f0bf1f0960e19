-- One row per mechanism, SPECIATE profile and model species: its mass and moles in a gram of TOG,
-- from all compounds and from those that NONHAPTOG keeps.
select
    min(part.mechanism) as mechanism,
    in_profile.profile,
    min(part.species) as species,
{% for measure in ["mass_fraction", "mol_per_g"] %}
    sum(weight_pct * {{ measure }}) / 100 as {{ measure }},
    sum(weight_pct * {{ measure }} * (1 - is_integrated)) / 100 as nonhap_{{ measure }},
{% endfor %}
    part.species_number
from profile_compound as in_profile
inner join compound_species as part on in_profile.species_id = part.species_id
group by part.species_number, in_profile.profile
