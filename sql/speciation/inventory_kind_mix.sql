-- One row per scenario, set of fuels, kind in the inventory, class, process and mix of profiles: the
-- part of inventory_hydrocarbons' used_tog that takes the mix.
--
-- A single process of MOVES has its own process in the CRC report. Any other goes by MOBILE6's.
{% from "speciation/macros.jinja" import with_mix %}
with summed as (
    select kind_key, calendar_year, vehicle_class, process, sum(used_tog) as used_tog
    from inventory_part
    group by kind_key, calendar_year, vehicle_class, process
),

{{ indexed("kind", "inventory_kind") }},

part as (
    select
        serving.fuel_set,
        serving.fuel,
        serving.season,
        summed.kind_key,
        summed.vehicle_class,
        summed.process,
        serving.share * summed.used_tog as tog_share,
        class.crc_class,
        coalesce(moves.crc_process, process.crc_process) as crc_process
    from summed
    inner join kind on summed.kind_key = kind.kind_key
    inner join inventory_serving as serving on summed.calendar_year = serving.calendar_year
    left join project_crc_class as class on summed.vehicle_class = class.vehicle_class
    left join project_crc_process as process on summed.process = process.process
    left join project_moves_crc_process as moves on kind.process_ids = cast(moves.process_id as text)
)

select scenario, fuel_set, kind_key, vehicle_class, process, mix_number, sum(tog_share) as tog_share
from (
    {{ with_mix("part") | indent(4) }}
) as mixed
group by scenario, fuel_set, kind_key, vehicle_class, process, mix_number
