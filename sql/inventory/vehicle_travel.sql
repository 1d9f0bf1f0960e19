-- One row per vehicle (a class and model year on one fuel) in a total: its miles, counted
-- once however many processes it has.
--
-- The user's other columns tell places apart, whose miles add. Where every process sums to
-- the same miles, that sum holds even if such a column only labels the process or the road.
with by_place as (
    select travel_key, vehicle_key, place_key, process, sum(vmt) as vmt
    from hydrocarbon_group
    group by travel_key, vehicle_key, place_key, process
),

counted as (
    select travel_key, vehicle_key, 'place' as summed_by, max(vmt) as vmt, min(vmt) as least_vmt
    from by_place
    group by travel_key, vehicle_key, place_key
    union all
    select travel_key, vehicle_key, 'process', sum(vmt), null
    from by_place
    group by travel_key, vehicle_key, process
),

compared as (
    select
        travel_key,
        vehicle_key,
        sum(case when summed_by = 'place' then vmt end) as place_vmt,
        sum(least_vmt) as least_place_vmt,
        max(case when summed_by = 'process' then vmt end) as process_vmt,
        min(case when summed_by = 'process' then vmt end) as least_process_vmt
    from counted
    group by travel_key, vehicle_key
),

judged as (
    select
        compared.*,
        case
            when least_process_vmt >= process_vmt * (1 - limits.travel_tolerance) then 'agreed'
            when least_place_vmt < place_vmt * (1 - limits.travel_tolerance) then 'conflicting'
            when process_vmt >= place_vmt * (1 - limits.travel_tolerance) then 'agreed'
            else 'uneven'
        end as travel_status
    from compared
    cross join project_limit as limits
)

select
    travel_key,
    vehicle_key,
    case travel_status when 'agreed' then process_vmt when 'uneven' then place_vmt end as vmt,
    travel_status
from judged
