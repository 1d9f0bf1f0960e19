-- One row per use, ethanol blend and SPECIATE profile: its weight. Profiles listed together
-- are averaged (CRC 2012, section 4.2); E15 vapor and liquid lie midway between E10 and E20.
with listed as (
    select
        profile_use,
        ethanol_blend,
        profile,
        cast(1 as double) / count(*) over (partition by profile_use, ethanol_blend) as weight
    from crc_profile_assignment
)

select profile_use, ethanol_blend, profile, weight from listed
union all
select listed.profile_use, midway.ethanol_blend, listed.profile, midway.weight * listed.weight
from project_blend_interpolation as midway
inner join listed
    on midway.profile_use = listed.profile_use and midway.from_blend = listed.ethanol_blend
