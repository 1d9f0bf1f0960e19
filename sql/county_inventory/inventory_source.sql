-- One row per source in inventory_record: its dimensions, its rows, and whether finer rows say the same.
--
-- If a source has both VOC and EXH__VOC rows, the VOC row would count twice, so it is left out. A row
-- with a rate table is compared only with that table's modes. A year's TOG is left out too where only
-- the VOC is given by month, and the reverse.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import dimensions %}
{% set family_key %}
row_key(
    {{ dimensions | reject("in", ["month", "mode", "rate_table"]) | join(", ") | wordwrap(90) | indent(4) }}
)
{%- endset %}
with counted as (
    select
        source_key,
        kind_key,
        has_months,
        cast(min(row_id) as bigint) as row_id,
        max(case when pollutant = 'voc' then 1 else 0 end) as has_voc,
        max(case when pollutant = 'tog' then 1 else 0 end) as has_tog,
        count(case when pollutant = 'voc' and code_rank = 1 then 1 end) as voc_rows,
        count(case when pollutant = 'tog' and code_rank = 1 then 1 end) as tog_rows,
        count(case when pollutant not in ('voc', 'tog') then 1 end) as reported_rows,
        count(case when pollutant = '{{ toxics[0] }}' then 1 end) as first_toxic_rows
    from inventory_entry
    group by source_key, kind_key, has_months
),

related as computed_once (
    select
        counted.*,
        record.mode,
        record.rate_table,
        {{ family_key | indent(8) }} as family_key,
        case when has_months = 1 or record.month is not null then 1 else 0 end as is_monthly
    from counted
    cross join inventory_tidy as record
    where counted.row_id = record.row_id
),

by_mode as computed_once (
    select
        {{ family_key | indent(8) }} as family_key,
        rate_table
    from inventory_tidy
    where mode is not null and pollutant_code in (select pollutant_code from hydrocarbon_code)
),

compared as (
    select
        related.*,
        case
            when rate_table is null then family_key in (select family_key from by_mode)
            else row_key(family_key, rate_table) in (select row_key(family_key, rate_table) from by_mode)
        end as has_modes,
{% for name in ["voc", "tog"] %}
        row_key(family_key, rate_table, mode) in (
            select row_key(family_key, rate_table, mode) from related where is_monthly = 1 and has_{{ name }} = 1
        ) as has_monthly_{{ name }}{{ "," if not loop.last }}
{% endfor %}
    from related
)

select
    source_key,
    compared.row_id,
{% for name in dimensions %}
    record.{{ name }},
{% endfor %}
    kind_key,
    has_months,
    has_voc,
    has_tog,
    voc_rows,
    tog_rows,
    reported_rows,
    first_toxic_rows,
    family_key,
    case
        when record.mode is null and has_modes then 'totals beside their modes'
        when is_monthly = 1 then null
        when has_tog = 0 and has_monthly_tog and not has_monthly_voc then 'years beside their months'
        when has_voc = 0 and has_monthly_voc and not has_monthly_tog then 'years beside their months'
    end as superseded_as
-- The dimensions join last, as the steps above would otherwise copy them all.
from compared
cross join inventory_tidy as record
where compared.row_id = record.row_id
