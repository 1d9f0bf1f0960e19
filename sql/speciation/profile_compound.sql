-- One row per SPECIATE profile and compound: its part of the mass.
--
-- weight = published weight / sum of the profile's weights, as four sum to less than 100
select
    composition.profile,
    compound.name as compound,
    compound.cas,
    100 * composition.weight_pct / whole.weight_pct as weight_pct,
    compound.is_voc,
    compound.is_hap,
    case when hap.species_id is null then 0 else 1 end as is_integrated,
    compound.species_id
from speciate_composition as composition
inner join (
    select profile, sum(weight_pct) as weight_pct from speciate_composition group by profile
) as whole on composition.profile = whole.profile
inner join speciate_compound as compound on composition.species_id = compound.species_id
left join speciate_integrated_hap as hap on composition.species_id = hap.species_id
