-- One row per source in inventory_record: its dimensions, its VOC and TOG over all its months, and the
-- fault, if any, for which a command refuses it and the views leave it out.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import dimensions %}
with counted as computed_once (
    select
        source_key,
        kind_key,
        has_months,
        cast(coalesce(min(case has_own_labels when 1 then row_id end), min(row_id)) as bigint) as row_id,
{% for name in ["voc", "tog"] %}
        max(case when pollutant = '{{ name }}' then 1 else 0 end) as has_{{ name }},
        coalesce(
            sum(case when pollutant = '{{ name }}' and code_rank = 1 then used_amount end),
            sum(case when pollutant = '{{ name }}' then used_amount end)
        ) as {{ name }},
{% endfor %}
        case
{% for name in ["voc", "tog"] %}
{% for rank in [1, 2] %}
            when count(case when pollutant = '{{ name }}' and code_rank = {{ rank }} and used_amount > 0 then 1 end) > 1
                then 'repeated_sources'
{% endfor %}
{% endfor %}
            when max(case when pollutant in ('voc', 'tog') and month_rest = 0 then misses_year end) = 1
                then 'months_miss_their_year'
            when max(has_own_labels) = 0 then 'voc_and_tog_apart'
        end as fault,
        max(case when pollutant in ('voc', 'tog') and month_rest > 0 then 1 else 0 end) as has_spread_months,
        count(case when pollutant = '{{ toxics[0] }}' then 1 end) as first_toxic_rows
    from inventory_entry
    group by source_key, kind_key, has_months
)

select
    source_key,
    counted.row_id,
{% for name in dimensions %}
    record.{{ name }},
{% endfor %}
    kind_key,
    has_months,
    has_voc,
    has_tog,
    voc,
    tog,
    case
        when has_voc + has_tog = 0 then null
        when fault is not null then fault
        when voc > tog * {{ plausible("highest", "voc_per_tog") }} then 'source_voc_above_tog'
        when model_year > calendar_year + 1 then 'source_model_year_ahead'
    end as fault,
    has_spread_months,
    first_toxic_rows
from counted
cross join inventory_tidy as record
where counted.row_id = record.row_id
