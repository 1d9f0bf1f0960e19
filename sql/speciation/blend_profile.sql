-- One row per use, ethanol blend and SPECIATE profile: its weight. Profiles listed together
-- are averaged (CRC 2012, section 4.2); E15 vapor and liquid lie midway between E10 and E20.
with assigned as (
    select
        profile_use,
        ethanol_blend,
        profile,
        cast(1 as double) / count(*) over (partition by profile_use, ethanol_blend) as weight
    from crc_profile_assignment
)

select profile_use, ethanol_blend, profile, weight from assigned
union all
select assigned.profile_use, midway.ethanol_blend, assigned.profile, midway.weight * assigned.weight
from project_blend_interpolation as midway
inner join assigned
    on midway.profile_use = assigned.profile_use and midway.from_blend = assigned.ethanol_blend
