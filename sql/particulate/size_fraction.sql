-- One row per particle size in use: the share of each source's mass that is finer.
--
-- Linear between the printed cutoffs; the uncut size keeps all   (NCHRP 2004, Table 3-2)
--
-- Commands store this view.
with size as (
    select distinct coalesce(vehicle.size_um, chosen.size_um) as size_um
    from vehicle
    cross join project_default_vehicle as chosen
),

segment as (
    select
        source,
        cutoff_um,
        mass_fraction,
        lag(cutoff_um) over finer_first as finer_um,
        lag(mass_fraction) over finer_first as finer_fraction
    from mobile6_particle_size
    window finer_first as (partition by source order by cutoff_um)
),

cut as (
    select
        size.size_um,
        segment.source,
        case
            when size.size_um = constant.uncut_size_um then 1
            when size.size_um > finer_um and size.size_um <= cutoff_um
                then
                    finer_fraction + (mass_fraction - finer_fraction)
                    * (size.size_um - finer_um) / (cutoff_um - finer_um)
        end as fraction
    from size
    cross join segment
    cross join nchrp_particulate_constant as constant
)

select
    size_um,
    max(case when source = 'gasoline_leaded' then fraction end) as leaded_finer,
    max(case when source = 'gasoline_catalyst' then fraction end) as catalyst_finer,
    max(case when source = 'gasoline_non_catalyst' then fraction end) as non_catalyst_finer,
    max(case when source = 'diesel' then fraction end) as diesel_finer,
    max(case when source = 'brake' then fraction end) as brake_finer,
    max(case when source = 'tire' then fraction end) as tire_finer
from cut
group by size_um
