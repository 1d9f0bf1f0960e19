-- One row per kind in the inventory, MOBILE6 class and model year: its part of the kind's VOC.
--
-- Without a regulatory class, MOVES5's default fleet splits the source type. Two choices are the
-- project's: an SCC's several source types share evenly, and gasoline vapor of no stated vehicle
-- counts as that of new cars, as all classes have the same vapor ratios.
with kind as (
    select * from inventory_kind where cause is null and column_name is null
),

sourced as (
    select kind.*, source.source_type_id
    from kind
    inner join moves_source_type as source on {{ lists("kind.moves_ids", "source.source_type_id") }}
    union all
    select kind.*, class.source_type_id_for_ages
    from kind
    inner join project_reg_class as class
        on kind.fuel_type_id = class.fuel_type_id and kind.reg_class_id = class.reg_class_id
    where kind.moves_ids is null
),

aged as (
    select
        sourced.kind_key,
        sourced.source_type_id,
        sourced.fuel_type_id,
        sourced.reg_class_id,
        sourced.vehicle_class,
        coalesce(sourced.model_year, usual.model_year) as model_year,
        coalesce(usual.weight, 1) as weight
    from sourced
    left join model_year_weight as usual
        on
            case when sourced.model_year is null then sourced.calendar_year end = usual.calendar_year
            and sourced.source_type_id = usual.source_type_id
            and sourced.fuel_type_id = usual.fuel_type_id
),

span as (
    select min(first_model_year) as first_year, max(last_model_year) as last_year from moves_voc_per_tog
),

classed as (
    select
        aged.kind_key,
        aged.fuel_type_id,
        coalesce(aged.vehicle_class, class.vehicle_class) as vehicle_class,
        class.reg_class_id,
        aged.model_year,
        aged.weight * coalesce(fleet.share, 1) as weight
    from (
        select aged.*, {{ held("model_year", "first_year", "last_year") }} as table_year from aged cross join span
    ) as aged
    left join moves_source_type_share as fleet
        on
            case when aged.reg_class_id is null and aged.vehicle_class is null then aged.source_type_id end
            = fleet.source_type_id
            and aged.fuel_type_id = fleet.fuel_type_id
            and aged.table_year between fleet.first_model_year and fleet.last_model_year
    left join project_reg_class as class
        on aged.fuel_type_id = class.fuel_type_id and coalesce(aged.reg_class_id, fleet.reg_class_id) = class.reg_class_id
    union all
    select kind_key, fuel_type_id, 'LDGV', null, coalesce(model_year, calendar_year), 1
    from kind
    where moves_ids is null and reg_class_id is null and emission_type = 'evaporative'
)

select
    kind_key,
    vehicle_class,
    reg_class_id,
    model_year,
    sum(weight) / sum(sum(weight)) over (partition by kind_key) as weight
from classed
where vehicle_class is not null and weight > 0
group by kind_key, vehicle_class, reg_class_id, model_year
