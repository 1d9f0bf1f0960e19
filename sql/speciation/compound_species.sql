-- One row per mechanism, compound and model species: the mass and moles that a gram of the
-- compound gives it.
--
-- size = the species' molecular weight or its carbons, by the mechanism's rule
-- mass fraction = n * size / sum(n * size), with n the moles per mole
-- moles = n / M, where M is sum(n * size) for molecular weights, else the compound's own
with sized as (
    select
        mechanism_species.mechanism,
        model_species,
        mass_rule,
        case mass_rule when 'carbon' then carbons else molecular_weight_g_per_mol end as size,
        cast(row_number() over (order by mechanism_species.mechanism, model_species) as bigint) as species_number
    from mechanism_species
    inner join mechanism on mechanism_species.mechanism = mechanism.mechanism
),

part as (
    select
        sized.*,
        assignment.species_id,
        assignment.moles_per_mole,
        sum(assignment.moles_per_mole * size) over (partition by assignment.mechanism, species_id) as whole
    from mechanism_assignment as assignment
    inner join sized
        on assignment.mechanism = sized.mechanism and assignment.model_species = sized.model_species
)

select
    part.mechanism,
    part.species_id,
    part.model_species as species,
    moles_per_mole * size / whole as mass_fraction,
    moles_per_mole
    / case mass_rule when 'carbon' then compound.molecular_weight_g_per_mol else whole end
        as mol_per_g,
    part.species_number
from part
inner join speciate_compound as compound on part.species_id = compound.species_id
