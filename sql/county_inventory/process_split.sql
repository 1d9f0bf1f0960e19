-- One row per group of vehicles, road, stated kind of emission and process: its part of a row that
-- names no single process. is_on_road is -1 for an unknown road, and stated_type is '' for any.
--
-- A road has only running exhaust and running loss, and off-network has only the others. There a group
-- without a share for starts takes that of its running exhaust. Where the road would leave no share, it
-- is ignored. The shares are those of mobile6_process_share, rescaled.
with placed as (
    select
        share.vehicle_group,
        road.is_on_road,
        case
            when road.is_on_road = 0 and share.process = 'running_exhaust' and not exists (
                select 1 from mobile6_process_share where vehicle_group = share.vehicle_group and process = 'start_exhaust'
            ) then 'start_exhaust'
            else share.process
        end as process,
        process.emission_type,
        share.share
    from mobile6_process_share as share
    inner join process on share.process = process.process
    cross join (select -1 as is_on_road union all select 0 union all select 1) as road
),

stated as (
    select
        placed.*,
        stated.stated_type,
        case when (process in ('running_exhaust', 'running_loss')) = (is_on_road = 1) or is_on_road = -1 then 1 else 0 end as fits
    from placed
    inner join (select '' as stated_type union all select 'exhaust' union all select 'evaporative') as stated
        on stated.stated_type in ('', placed.emission_type)
),

ranked as (
    select stated.*, max(fits) over (partition by vehicle_group, is_on_road, stated_type) as best_fit from stated
)

select
    vehicle_group,
    is_on_road,
    stated_type,
    process,
    emission_type,
    share / sum(share) over one_type as share_of_type,
    sum(share) over one_type / sum(share) over one_row as type_share,
    case when min(emission_type) over one_row <> max(emission_type) over one_row then 1 else 0 end as is_mixed
from ranked
where fits = best_fit
window
    one_row as (partition by vehicle_group, is_on_road, stated_type),
    one_type as (partition by vehicle_group, is_on_road, stated_type, emission_type)
