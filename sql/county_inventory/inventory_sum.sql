-- One row per source and month that has VOC or TOG: the two side by side. Of two codes for one
-- pollutant, such as VOC and VOC_INV, the first is used.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import by_month %}
with entry as (
    select * from inventory_entry where pollutant in ('voc', 'tog')
),

monthly as (
    {{ by_month("entry") | indent(4) }}
),

by_code as (
    select
        source_key,
        county_code,
        calendar_year,
        month,
        fuel_subtype_id,
{% for name in ["voc", "tog"] %}
        sum(case when pollutant = '{{ name }}' and code_rank = 1 then amount end) as first_{{ name }},
        sum(case when pollutant = '{{ name }}' and code_rank = 2 then amount end) as second_{{ name }}{{ "," if not loop.last }}
{% endfor %}
    from monthly
    group by source_key, county_code, calendar_year, month, fuel_subtype_id
)

select
    source_key,
    county_code,
    calendar_year,
    month,
    row_key(county_code, calendar_year, month, fuel_subtype_id) as place_key,
    coalesce(first_voc, second_voc) as voc,
    coalesce(first_tog, second_tog) as tog,
    case when first_voc is not null then second_voc end as repeated_voc
from by_code
