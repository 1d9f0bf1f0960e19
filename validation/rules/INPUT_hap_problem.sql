-- One row per row of {{ input }}_part that an entry of hap should cover and cannot. Commands refuse
-- these, and in the views that HAP's result is empty.
{% from "ratio_sources/macros.jinja" import hap_entries %}
with entry as (
    {{ hap_entries() | indent(4) }}
),

judged as (
    select
        part.row_id,
        part.vehicle_class,
        part.model_year,
        entry.pollutant,
        entry.first_year,
        entry.last_year,
        case
            when part.model_year not between first_year and last_year then 'model_year'
            when part.model_year not between first_model_year and last_model_year then null
            when basis = 'tog' and part.used_tog is null then 'tog'
            when basis = 'voc' and part.used_voc is null then 'voc'
            when basis = 'pm' and part.used_pm is null then 'pm'
            when basis <> 'rate' or part.process = 'start_exhaust' then null
            when part.used_miles is null then 'vmt'
            when deterioration_mg_per_mi_per_10k_mi > 0 and part.used_odometer_mi is null then 'odometer_mi'
        end as column_name
    from entry
    cross join {{ input }}_part as part
    where entry.vehicle_class = part.vehicle_class and entry.process = part.process
)

select distinct
    row_id,
    column_name,
    case when column_name = 'model_year' then cast(model_year as double) end as value,
    case
        when column_name = 'model_year' then
            cast(first_year as text) || ' to ' || cast(last_year as text) || '; other model years of '
            || vehicle_class || ' are missing from the HAP entries for ' || pollutant
        when column_name in ('tog', 'voc') then
            'a number, which the HAP entry for ' || pollutant || ' needs (or pass --voc-per-tog X)'
        else 'a number, which the HAP entry for ' || pollutant || ' needs'
    end as allowed
from judged
where column_name is not null
