-- One row per figure that the inventory itself gives for a pollutant, by source and month. Of two
-- codes for one pollutant, the first is used.
{% from "county_inventory/macros.jinja" import by_month %}
with ranked as (
    select *, min(code_rank) over (partition by source_key, pollutant) as best_rank
    from inventory_entry
    where pollutant not in ('voc', 'tog')
),

entry as (
    select * from ranked where code_rank = best_rank
),

monthly as (
    {{ by_month("entry") | indent(4) }}
)

select
    source_key,
    month,
    row_key(county_code, calendar_year, month, fuel_subtype_id) as place_key,
    pollutant,
    amount as reported_emissions
from monthly
