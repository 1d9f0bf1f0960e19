-- One row per profile in gspro that a mix needs, and whose mass fractions do not sum to about 1.
--
-- NMOG is a sum that published files list beside the species. Only the profiles of TOG and its
-- parts are meant to be whole.
with total as (
    select profile, pollutant, sum(mass_fraction) as mass_fraction
    from gspro
    where
        profile in (select profile from profile_weight)
        and upper(pollutant) like '%TOG%'
        and upper(species) not in ('NMOG', 'SOAALK', 'VOC_INV')
    group by profile, pollutant
)

select
    profile,
    pollutant,
    'mass fractions do not sum to about 1; ' || bound.suspicion as doubt,
    1 as row_count,
    profile || ' ' || pollutant || ', which sums to ' || cast(round(mass_fraction, 3) as text)
        as example
from total
inner join project_plausible_range as bound on bound.quantity = 'profile_mass_fraction'
where mass_fraction not between bound.lowest and bound.highest
