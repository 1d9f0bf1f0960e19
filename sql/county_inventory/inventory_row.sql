-- One row per place, time and source in inventory_record: its VOC, TOG and own toxics side by
-- side. Of two codes for one pollutant, such as VOC and VOC_INV, the first is used.
{% set filled = filled | default(all_dimensions) %}
{% set hashed = hashed | default(false) %}
{# With `months`, a record has twelve amounts, which are summed before they become rows. #}
{% set months = months | default([]) %}
{% set month = "unnest(range(1, 13))" if months else "month" %}
{% macro each_month(value) -%}
{% if months %}unnest([{% for name in months %}{{ value | replace("@", "coalesce(%s, 0)" % name) }}, {% endfor %}]){% else %}{{ value | replace("@", "amount") }}{% endif %}
{%- endmacro %}
{% macro amount_of(pollutant, rank) -%}
{% if codes is defined and (pollutant, rank) not in codes %}cast(null as double){% else %}sum(case when pollutant = '{{ pollutant }}' and code_rank = {{ rank }} then @ end){% endif %}
{%- endmacro %}
with converted as (
    select record.*, code.pollutant, code.code_rank
    from {{ "monthly_record" if months else "inventory_amount" }} as record
    inner join inventory_pollutant as code on record.pollutant_code = code.pollutant_code
)

select
    min(row_id) as row_id,
{% for name, type in columns_of("inventory_record") if name in all_dimensions %}
    {{ "cast(null as %s)" % type if name not in filled else month if name == "month" else name }} as {{ name }},
{% endfor %}
    {{ key_of(kind_dimensions | select("in", filled) | list, hashed) }} as kind_key,
    {{ key_of(["county_code", "calendar_year"] | select("in", filled) | list + [month] * ("month" in filled), hashed) }} as place_key,
{% for name in ["voc", "tog"] + toxics %}
    {{ each_month("coalesce(%s, %s)" % (amount_of(name, 1), amount_of(name, 2))) }} as {{ name }}{{ "_reported" if name in toxics }},
{% endfor %}
    {{ each_month("%s + 0 * %s" % (amount_of("voc", 2), amount_of("voc", 1))) }} as repeated_voc,
    count(case when pollutant = 'voc' and code_rank = 1 then 1 end) as voc_rows,
    count(case when pollutant = 'tog' and code_rank = 1 then 1 end) as tog_rows
from converted
group by {{ filled | reject("eq", "month" if months else "") | join(", ") }}
