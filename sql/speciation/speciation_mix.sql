-- One row per mix and SPECIATE profile in it. A mix is a scenario, season, vehicle class and
-- process. The 2005 case has the pure markets e0 and e10, and your own fuels.
with mix_profile as (
    select * from profile_weight
    where fuel is null or fuel not in (select fuel from published_fuel)
    union all
    select '2005', ethanol_blend, season, vehicle_class, process, profile, weight
    from blend_weight
    where case_year = 2005 and ethanol_blend not in (select fuel from fuel)
)

select
    mix_profile.*,
    cast(dense_rank() over (order by scenario, fuel, season, vehicle_class, process) as bigint) as mix_number
from mix_profile
