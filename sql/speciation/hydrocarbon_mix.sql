-- One row per scenario and row of hydrocarbons: its mix of profiles, or none. Its compounds are
-- used_tog times those of speciation_compound with the same mix_number.
{% from "speciation/macros.jinja" import with_mix %}
with part as (
    select part.*, class.crc_class, process.crc_process
    from hydrocarbon_part as part
    left join project_crc_class as class on part.vehicle_class = class.vehicle_class
    left join project_crc_process as process on part.process = process.process
)

select * from (
    {{ with_mix("part") | indent(4) }}
) as mixed
