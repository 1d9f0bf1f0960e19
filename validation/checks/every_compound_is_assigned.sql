-- Each compound of a profile is known, and has model species in each mechanism.
--
-- SPECIATE; S2S-Tool
select distinct mechanism.mechanism, composition.species_id
from speciate_composition as composition
cross join mechanism
left join (
    select mechanism, species_id from compound_species where mol_per_g > 0 group by 1, 2
) as assigned on mechanism.mechanism = assigned.mechanism and composition.species_id = assigned.species_id
where assigned.species_id is null
