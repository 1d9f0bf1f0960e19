-- One row per kind in the inventory, class, model year and process: its part of a gram of the kind's
-- VOC, and the TOG that goes with it. An inventory has no PM, miles or odometer.
--
-- A kind without a process takes process_split, for its road and its mode.
-- An exhaust share in inventory_option rescales the exhaust and the vapor of mixed gasoline rows.
--
-- Commands store this view.
{% set vehicles %}
select distinct vehicle.calendar_year, season.season, vehicle.vehicle_class, vehicle.model_year
from inventory_vehicle as vehicle
cross join season
{% endset %}
{% set fuel_years = "select distinct fuel, season, calendar_year from inventory_serving" %}
with {{ indexed("usual", "process_split") }},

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
        vehicle.kind_key,
        vehicle.row_id,
        vehicle.calendar_year,
        vehicle.vehicle_class,
        vehicle.reg_class_id,
        vehicle.model_year,
        vehicle.is_leak,
        vehicle.is_moves_diesel,
        coalesce(vehicle.process, usual.process) as process,
        coalesce(vehicle.emission_type, usual.emission_type) as emission_type,
        vehicle.weight * coalesce(usual.share_of_type, 1) as weight_in_type,
        coalesce(usual.is_mixed, 0) as is_mixed,
        usual.type_share,
        {{ held("vehicle.model_year", "first_year", "last_year") }} as table_year,
        span.exhaust_share,
        span.voc_per_tog
    from inventory_vehicle as vehicle
    inner join vehicle_class as class on vehicle.vehicle_class = class.vehicle_class
    cross join span
    left join usual
        on
            case when vehicle.process is null then class.vehicle_group end = usual.vehicle_group
            and coalesce(vehicle.is_on_road, -1) = usual.is_on_road
            and coalesce(vehicle.emission_type, '') = usual.stated_type
),

per_tog as computed_once (
    select * from class_voc_per_tog
),

weighted as (
    select
        split.*,
        weight_in_type * case
            when is_mixed = 0 then 1
            when emission_type = 'exhaust' then coalesce(exhaust_share, type_share)
            else coalesce(1 - exhaust_share, type_share)
        end as weight,
        case
            when emission_type = 'exhaust' then 1 / coalesce(split.voc_per_tog, own.voc_per_tog, other.voc_per_tog)
            else 1
        end as tog_per_voc
    from split
    left join per_tog as own
        on split.reg_class_id = own.reg_class_id and {{ covers("own", "split") }}
    left join per_tog as other
        on other.reg_class_id = 0 and {{ covers("other", "split") }}
)

select
    kind_key,
    calendar_year,
    vehicle_class,
    model_year,
    process,
    emission_type,
    weight,
    case when is_mixed = 0 then 0 when emission_type = 'exhaust' then weight_in_type else -weight_in_type end as shift,
    tog_per_voc,
    is_mixed,
    row_id,
    weight * tog_per_voc as used_tog,
    weight as used_voc,
    cast(null as double) as used_pm,
    cast(null as double) as used_miles,
    cast(null as double) as used_odometer_mi,
    cast(null as double) as vmt,
    is_leak,
    is_moves_diesel
from weighted
