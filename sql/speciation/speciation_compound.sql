-- One row per mix of profiles and compound: its part of the TOG.
--
-- Commands store this view.
with summed as (
    select mix.mix_number, in_profile.species_id, sum(mix.weight * in_profile.weight_pct) as weight_pct
    from speciation_mix as mix
    inner join profile_compound as in_profile on mix.profile = in_profile.profile
    group by mix.mix_number, in_profile.species_id
),

named as (
    select distinct mix_number, scenario, fuel, season, vehicle_class, process from speciation_mix
),

{{ indexed("mixed", "summed") }},

{{ indexed("mix", "named") }}

select
    scenario, fuel, season, vehicle_class, process,
    compound.name as compound,
    compound.cas,
    mixed.weight_pct,
    compound.is_voc,
    compound.is_hap,
    compound.species_id,
    mixed.mix_number
from mix
inner join mixed on mix.mix_number = mixed.mix_number
inner join speciate_compound as compound on mixed.species_id = compound.species_id
