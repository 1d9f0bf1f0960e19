-- One row per kind in the inventory, class, model year and process: its part of the kind's VOC,
-- and the TOG that goes with a gram of that VOC.
--
-- A kind without a process takes mobile6_process_share, rescaled within its mode if it has one.
-- An exhaust share in inventory_option rescales the exhaust and the vapor of mixed gasoline rows.
with usual as (
    select
        listed.vehicle_group,
        listed.process,
        process.emission_type,
        listed.share / sum(listed.share) over by_type as share_of_type,
        sum(listed.share) over by_type / sum(listed.share) over (partition by vehicle_group) as type_share
    from mobile6_process_share as listed
    inner join process on listed.process = process.process
    window by_type as (partition by listed.vehicle_group, process.emission_type)
),

span as (
    select
        min(first_model_year) as first_year,
        max(last_model_year) as last_year,
        (select max(exhaust_share) from inventory_option) as exhaust_share,
        (select max(voc_per_tog) from hydrocarbon_option) as voc_per_tog
    from moves_voc_per_tog
),

split as (
    select
        vehicle.*,
        kind.calendar_year,
        coalesce(kind.process, usual.process) as process,
        coalesce(kind.emission_type, usual.emission_type) as emission_type,
        vehicle.weight * coalesce(usual.share_of_type, 1) as weight_in_type,
        case when kind.emission_type is null and class.fuel_type = 'gasoline' then 1 else 0 end as is_mixed,
        usual.type_share,
        {{ held("vehicle.model_year", "first_year", "last_year") }} as table_year,
        span.exhaust_share,
        span.voc_per_tog
    from inventory_vehicle as vehicle
    inner join inventory_kind as kind on vehicle.kind_key = kind.kind_key
    inner join vehicle_class as class on vehicle.vehicle_class = class.vehicle_class
    cross join span
    left join usual
        on
            case when kind.process is null then class.vehicle_group end = usual.vehicle_group
            and coalesce(kind.emission_type, usual.emission_type) = usual.emission_type
)

select
    split.kind_key,
    split.calendar_year,
    split.vehicle_class,
    split.model_year,
    split.process,
    split.emission_type,
    weight_in_type * case
        when is_mixed = 0 then 1
        when emission_type = 'exhaust' then coalesce(exhaust_share, type_share)
        else coalesce(1 - exhaust_share, type_share)
    end as weight,
    is_mixed * weight_in_type * case emission_type when 'exhaust' then 1 else -1 end as shift,
    case
        when emission_type = 'exhaust' then 1 / coalesce(split.voc_per_tog, own.voc_per_tog, other.voc_per_tog)
        else 1
    end as tog_per_voc,
    is_mixed
from split
left join class_voc_per_tog as own on split.reg_class_id = own.reg_class_id and {{ covers("own", "split") }}
left join class_voc_per_tog as other on other.reg_class_id = 0 and {{ covers("other", "split") }}
