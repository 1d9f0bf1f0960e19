-- One row per source and month that has VOC or TOG: the two side by side. Of two codes for one
-- pollutant, such as VOC and VOC_INV, the first is used.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import by_month %}
{% set key = "source_key, county_code, calendar_year, month, fuel_subtype_id" %}
{% macro by_code(aggregate="") -%}
{% for name in ["voc", "tog"] %}
{{ aggregate }}(case when pollutant = '{{ name }}' and code_rank = 1 then amount end) as first_{{ name }},
{{ aggregate }}(case when pollutant = '{{ name }}' and code_rank = 2 then amount end) as second_{{ name }}{{ ",\n" if not loop.last }}
{%- endfor %}
{%- endmacro %}
with entry as (
    select *, count(*) over (partition by source_key) as entries
    from inventory_entry
    where pollutant in ('voc', 'tog')
),

alone as (
    select * from entry where entries = 1
),

together as (
    select * from entry where entries > 1
),

-- Most sources have one row, and their millions of months need no grouping.
by_code as (
    select
        {{ key }},
        {{ by_code() | indent(8) }}
    from (
        {{ by_month("alone") | indent(8) }}
    ) as monthly
    union all
    select
        {{ key }},
        {{ by_code("sum") | indent(8) }}
    from (
        {{ by_month("together") | indent(8) }}
    ) as monthly
    group by {{ key }}
)

select
    source_key,
    month,
    row_key(county_code, calendar_year, month, fuel_subtype_id) as place_key,
    coalesce(first_voc, second_voc) as voc,
    coalesce(first_tog, second_tog) as tog,
    case when first_voc is not null then second_voc end as repeated_voc
from by_code
