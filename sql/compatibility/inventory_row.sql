-- One row per source and month in inventory_record: its dimensions, and its VOC, TOG and own toxics
-- side by side.
{% from "county_inventory/macros.jinja" import dimensions %}
with reported as (
    select
        source_key,
        coalesce(month, 0) as month_or_zero,
{% for toxic in toxics %}
        sum(case when pollutant = '{{ toxic }}' then reported_emissions end) as {{ toxic }}_reported{{ "," if not loop.last }}
{% endfor %}
    from inventory_reported
    group by source_key, month
),

{{ indexed("source", "inventory_source") }},

{{ indexed("amount", "inventory_sum") }},

monthly as (
    select source.*, coalesce(amount.month, source.month) as month_of_amount, amount.voc, amount.tog, amount.repeated_voc
    from source
    left join amount on source.source_key = amount.source_key
)

select
    monthly.row_id,
{% for name in dimensions %}
    monthly.{{ "month_of_amount as month" if name == "month" else name }},
{% endfor %}
    monthly.kind_key,
    row_key(county_code, calendar_year, month_of_amount, fuel_subtype_id) as place_key,
    monthly.voc,
    monthly.tog,
{% for toxic in toxics %}
    reported.{{ toxic }}_reported,
{% endfor %}
    monthly.repeated_voc,
    monthly.voc_rows,
    monthly.tog_rows
from monthly
left join reported
    on monthly.source_key = reported.source_key and coalesce(monthly.month_of_amount, 0) = reported.month_or_zero
