-- One row per doubt about inventory_record, with the number of sources that it concerns and the first
-- row among them. A source given by month counts twelve times. Commands warn of these.
{% from "county_inventory/macros.jinja" import dimensions %}
{% set months = "case has_months when 1 then 12 else 1 end" %}
with by_mode as (
    select
        min(source.row_id) as row_id,
        sum(case when source.mode is null then amount.voc end) as total,
        sum(case when source.mode is not null then amount.voc end) as modes
    from inventory_source as source
    inner join inventory_sum as amount on source.source_key = amount.source_key
    where source.mode is not null or source.superseded_as is not null
    group by source.family_key
),

-- A run, an iteration or a rate table only labels a source.
by_label as (
    select min(row_id) as row_id, max(has_voc - has_tog) as has_lone_voc, max(has_tog - has_voc) as has_lone_tog
    from inventory_source
    where has_voc <> has_tog and superseded_as is null and exists (select 1 from inventory_source where has_tog > has_voc)
    group by
        {{ dimensions | reject("in", ["run_id", "iteration_id", "moves_scenario", "rate_table"]) | join(", ") | wordwrap(90) | indent(8) }}
),

found as (
    select 'repeated_sources' as code, row_id, {{ months }} as months
    from inventory_source where voc_rows > 1 or tog_rows > 1
    union all
    select 'own_toxics_without_hydrocarbons', row_id, {{ months }}
    from inventory_source where has_voc + has_tog = 0
    union all
    select 'source_model_year_ahead', row_id, {{ months }}
    from inventory_source where model_year > calendar_year + 1
    union all
    select 'source_voc_above_tog', source.row_id, 1
    from inventory_sum as amount
    inner join inventory_source as source on amount.source_key = source.source_key
    cross join project_limit
    -- The first test needs no join, and leaves few rows for the second.
    where amount.voc > amount.tog and amount.voc > amount.tog * (1 + share_tolerance)
    union all
    select 'voc_and_tog_apart', row_id, 1 from by_label where has_lone_voc = 1 and has_lone_tog = 1
    union all
    select 'modes_miss_their_total', row_id, 1
    from by_mode
    cross join project_limit
    where abs(total - modes) > share_tolerance * total
)

select code, sum(months) as row_count, cast(min(row_id) as bigint) as row_id
from found
group by code
