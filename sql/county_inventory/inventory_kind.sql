-- One row per kind of vehicle and process in the inventory, with its SCC decoded. A MOVES number
-- in a column of its own goes before the SCC's. moves_ids lists the source types that it may be.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import kind_dimensions %}
with given as (
    select
        {{ kind_dimensions | join(", ") | wordwrap(90) | indent(8) }},
        cast(min(row_id) as bigint) as row_id
    from inventory_tidy
    where pollutant_code in (select pollutant_code from hydrocarbon_code)
    group by
        {{ kind_dimensions | join(", ") | wordwrap(90) | indent(8) }}
),

decoded as computed_once (
    select
        given.*,
        row_key(
            {{ ("given." ~ kind_dimensions | join(", given.")) | wordwrap(90) | indent(12) }}
        ) as kind_key,
        older.vehicle_class,
        case
            -- MOVES gives nonroad equipment a sector, and the road type 100.
            when given.sector_id is not null or given.road_type_id = 100 then 1
            when scc is null or older.scc_prefix is not null or fuel.code is not null then 0
            else 1
        end as is_nonroad,
        coalesce(
            given.fuel_type_id,
            cast((given.fuel_subtype_id - given.fuel_subtype_id % 10) / 10 as integer),
            own.fuel_type_id,
            case when fuel.moves_ids not like '% %' then cast(fuel.moves_ids as integer) end
        ) as fuel_id,
        coalesce(
            cast(coalesce(given.source_type_id, older.source_type_id_for_ages) as text),
            case when source.code <> '00' then source.moves_ids end
        ) as source_ids,
        case
            when given.road_type_id is not null then case given.road_type_id when 1 then 0 else 1 end
            when road.moves_ids = '1' then 0
            when not {{ lists("road.moves_ids", 1) }} then 1
            when upper(given.rate_table) = 'RPD' then 1
            when upper(given.rate_table) in ('RPV', 'RPP', 'RPS', 'RPH') then 0
        end as is_on_road,
        coalesce(cast(coalesce(given.process_id, marked.process_id) as text), process.moves_ids) as process_ids,
        coalesce(marked.process, ending.process) as marked_process,
        case
            when older.scc_prefix is not null then case when last.code is null then 1 else 0 end
            when fuel.code is null then 0
            when source.code is null or road.code is null or process.code is null then 1
            else 0
        end as is_unknown_scc,
        case when given.mode is not null and marked.code is null then 1 else 0 end as is_unknown_mode,
        case when last.description like '%wear' then 1 else 0 end as is_wear
    from given
    left join smoke_scc_mobile6_class as older on substr(scc, 1, 7) = older.scc_prefix
    left join vehicle_class as class on older.vehicle_class = class.vehicle_class
    left join moves_fuel_type as own on class.fuel_type = own.fuel_type
    left join smoke_scc_mobile6_part as last
        on older.scc_prefix is not null and last.part = 'last' and substr(scc, 10) = last.code
    left join smoke_mode as ending on ending.found_in = 'scc_last_character' and last.code = ending.code
{% for alias, part in [("fuel", "fuel"), ("source", "source_type"), ("road", "road"), ("process", "process")] %}
    left join smoke_scc_moves_part as {{ alias }}
        on
            {{ alias }}.part = '{{ part }}'
            and {{ alias }}.code = case
                when older.scc_prefix is null and scc like '22%' then substr(scc, {{ 1 + 2 * loop.index }}, 2)
            end
{% endfor %}
    -- FF10's emis_type stands in for a mode, where the SCC holds several processes.
    left join smoke_mode as marked
        on
            marked.found_in <> 'scc_last_character'
            and marked.code = coalesce(
                given.mode,
                case when ending.code is null and coalesce(process.moves_ids, ' ') like '% %' then upper(given.rate_table) end
            )
),

mapped as (
    select
        kind_key,
        process.emission_type,
        process.process,
        case when process_on_road <> process_off_network and is_on_road is null then 1 else 0 end
            as needs_road,
        case when process.process = 'resting_loss' and process_on_road <> process_off_network then 1 else 0 end as is_leak
    from decoded
    inner join project_moves_process as moves on {{ lists("decoded.process_ids", "moves.process_id") }}
    left join process
        on process.process = case is_on_road when 1 then process_on_road else process_off_network end
),

processes as (
    select
        kind_key,
        count(process) as processes,
        max(needs_road) as needs_road,
        max(is_leak) as is_leak,
        -- Crankcase gases are a small part of an aggregate, and do not make it mixed.
        case count(distinct nullif(process, 'crankcase'))
            when 0 then max(process)
            when 1 then max(nullif(process, 'crankcase'))
        end as process,
        case count(distinct nullif(emission_type, 'crankcase'))
            when 1 then max(nullif(emission_type, 'crankcase'))
        end as emission_type
    from mapped
    group by kind_key
),

settled as (
    select
        decoded.*,
        processes.processes,
        processes.needs_road,
        processes.is_leak,
        case
            when marked_process not in ('exhaust', 'evaporative') then marked_process
            else processes.process
        end as process,
        case
            when marked_process <> 'exhaust' and marked.process is not null then marked.emission_type
            else coalesce(processes.emission_type, marked_process)
        end as emission_type
    from decoded
    left join processes on decoded.kind_key = processes.kind_key
    left join process as marked on decoded.marked_process = marked.process
)

select
    kind_key,
    row_id,
    calendar_year,
    scc,
    cast(fuel_id as bigint) as fuel_type_id,
    source_ids as moves_ids,
    reg_class_id,
    vehicle_class,
    model_year,
    process,
    emission_type,
    case when process is not null and needs_road = 1 then 1 else 0 end as assumes_road,
    case
        when is_nonroad = 1 then 'nonroad'
        when fuel.fuel_type_id is not null and fuel.fuel_type is null then fuel.description
        when is_wear = 1 or processes = 0 then 'processes without hydrocarbons'
        when process = 'crankcase' then 'crankcase'
        when fuel.fuel_type = 'diesel' and emission_type = 'evaporative' then 'diesel vapor'
    end as cause,
    case
        when is_nonroad = 1 then null
        when is_unknown_scc = 1 then 'scc'
        when is_unknown_mode = 1 then 'mode'
        when calendar_year is null then 'calendar_year'
        when fuel.fuel_type_id is null then 'fuel_type_id'
        when process_id is not null and processes is null then 'process_id'
    end as column_name,
    process_id,
    mode,
    process_ids,
    case when process = 'resting_loss' and is_leak = 1 then 1 else 0 end as is_leak,
    is_on_road,
    case when vehicle_class is null and fuel.fuel_type = 'diesel' then 1 else 0 end as is_moves_diesel
from settled
left join moves_fuel_type as fuel on settled.fuel_id = fuel.fuel_type_id
