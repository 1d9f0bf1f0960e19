-- One row per kind in the inventory, MOBILE6 class and model year: its part of the kind's VOC.
--
-- Without a regulatory class, MOVES5's default fleet splits the source type. Two choices are the
-- project's: an SCC's several source types share evenly, and gasoline vapor of no stated vehicle
-- counts as that of new cars, as all classes have the same vapor ratios.
--
-- Commands store this view.
with sourced as (
    select
        kind.*,
        coalesce(source.source_type_id, class.source_type_id_for_ages) as source_type_id,
        case
            when kind.moves_ids is null and kind.reg_class_id is null and kind.emission_type = 'evaporative' then 1
            else 0
        end as is_any_vehicle
    from inventory_kind as kind
    left join moves_source_type as source on {{ lists("kind.moves_ids", "source.source_type_id") }}
    left join project_reg_class as class
        on kind.moves_ids is null and kind.fuel_type_id = class.fuel_type_id and kind.reg_class_id = class.reg_class_id
    where kind.cause is null and kind.column_name is null
),

aged as (
    select
        sourced.kind_key,
        sourced.row_id,
        sourced.calendar_year,
        sourced.process,
        sourced.emission_type,
        sourced.is_leak,
        sourced.is_on_road,
        sourced.is_moves_diesel,
        sourced.source_type_id,
        sourced.fuel_type_id,
        sourced.reg_class_id,
        case when is_any_vehicle = 1 then 'LDGV' else sourced.vehicle_class end as vehicle_class,
        coalesce(sourced.model_year, usual.model_year, case when is_any_vehicle = 1 then sourced.calendar_year end)
            as model_year,
        coalesce(usual.weight, 1) as weight
    from sourced
    left join model_year_weight as usual
        on
            case when sourced.model_year is null then sourced.calendar_year end = usual.calendar_year
            and sourced.source_type_id = usual.source_type_id
            and sourced.fuel_type_id = usual.fuel_type_id
    where sourced.source_type_id is not null or is_any_vehicle = 1
),

span as (
    select min(first_model_year) as first_year, max(last_model_year) as last_year from moves_voc_per_tog
),

dated as (
    select aged.*, {{ held("model_year", "first_year", "last_year") }} as table_year
    from aged
    cross join span
),

classed as (
    select
        dated.kind_key,
        dated.row_id,
        dated.calendar_year,
        dated.process,
        dated.emission_type,
        dated.is_leak,
        dated.is_on_road,
        dated.is_moves_diesel,
        coalesce(dated.vehicle_class, class.vehicle_class) as vehicle_class,
        class.reg_class_id,
        cast(dated.model_year as bigint) as model_year,
        dated.weight * coalesce(fleet.share, 1) as weight
    from dated
    left join moves_source_type_share as fleet
        on
            case when dated.reg_class_id is null and dated.vehicle_class is null then dated.source_type_id end
            = fleet.source_type_id
            and dated.fuel_type_id = fleet.fuel_type_id
            and dated.table_year between fleet.first_model_year and fleet.last_model_year
    left join project_reg_class as class
        on
            dated.fuel_type_id = class.fuel_type_id
            and coalesce(dated.reg_class_id, fleet.reg_class_id) = class.reg_class_id
)

select
    kind_key,
    vehicle_class,
    reg_class_id,
    model_year,
    sum(weight) / sum(sum(weight)) over (partition by kind_key) as weight,
    row_id,
    calendar_year,
    process,
    emission_type,
    is_leak,
    is_on_road,
    is_moves_diesel
from classed
where vehicle_class is not null and weight > 0
group by
    kind_key, vehicle_class, reg_class_id, model_year, row_id, calendar_year, process, emission_type, is_leak,
    is_on_road, is_moves_diesel
