-- One row per scenario, season, vehicle class, process, pollutant and species: the profiles in
-- gspro mixed by their weights. It is empty until a GSPRO file is loaded.
--
-- mass fraction = sum(weight * mass fraction)
-- moles per gram = sum(weight * split factor / divisor); averaging divisors would lose moles.
-- A pollutant that lacks one of a mix's profiles is left out of that mix.
with weight as (
    select
        in_mix.*,
        coalesce(in_mix.fuel, '') as fuel_key,
        count(*) over (partition by scenario, fuel, season, vehicle_class, process) as profiles
    from profile_weight as in_mix
),

held as (
    select distinct profile, pollutant from gspro
),

complete as (
    select
        weight.*,
        held.pollutant,
        count(*) over (
            partition by scenario, fuel_key, season, vehicle_class, process, held.pollutant
        ) as held_profiles
    from weight
    inner join held on weight.profile = held.profile
),

mixed as (
    select
        complete.scenario,
        complete.fuel,
        complete.season,
        complete.vehicle_class,
        complete.process,
        complete.pollutant,
        gspro.species,
        sum(complete.weight * gspro.mass_fraction) as mass_fraction,
        sum(complete.weight * gspro.split_factor / gspro.divisor) as mol_per_g
    from complete
    inner join gspro on complete.profile = gspro.profile and complete.pollutant = gspro.pollutant
    where complete.held_profiles = complete.profiles
    group by
        complete.scenario, complete.fuel, complete.season, complete.vehicle_class,
        complete.process, complete.pollutant, gspro.species
)

select
    scenario,
    fuel,
    season,
    vehicle_class,
    process,
    pollutant,
    species,
    -- A tracer has moles but no mass, or the reverse; a divisor of 1 keeps both.
    case when mass_fraction > 0 and mol_per_g > 0 then mass_fraction else mol_per_g end
        as split_factor,
    case when mass_fraction > 0 and mol_per_g > 0 then mass_fraction / mol_per_g else 1 end
        as divisor,
    mass_fraction
from mixed
where mass_fraction > 0 or mol_per_g > 0
