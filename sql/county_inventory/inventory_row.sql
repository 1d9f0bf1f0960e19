-- One row per place, time and source in inventory_record: its VOC, TOG and own toxics side by
-- side. Of two codes for one pollutant, such as VOC and VOC_INV, the first is used.
{% set filled = filled | default(all_dimensions) %}
{% set hashed = hashed | default(false) %}
{% set reported = reported | default(toxics) %}
{% macro amount_of(pollutant, rank) -%}
sum(case when pollutant = '{{ pollutant }}' and code_rank = {{ rank }} then amount end)
{%- endmacro %}
with converted as (
    select record.*, code.pollutant, code.code_rank
    from inventory_amount as record
    inner join inventory_pollutant as code on record.pollutant_code = code.pollutant_code
)

select
    min(row_id) as row_id,
{% for name, type in columns_of("inventory_record") if name in all_dimensions %}
    {{ name if name in filled else "cast(null as %s) as %s" % (type, name) }},
{% endfor %}
    {{ key_of(kind_dimensions | select("in", filled) | list, hashed) }} as kind_key,
    {{ key_of(["county_code", "calendar_year", "month"] | select("in", filled) | list, hashed) }} as place_key,
{% for name in ["voc", "tog"] + toxics %}
    {% if name in toxics and name not in reported %}cast(null as double){% else %}coalesce({{ amount_of(name, 1) }}, {{ amount_of(name, 2) }}){% endif %} as {{ name }}{{ "_reported" if name in toxics }},
{% endfor %}
    {{ amount_of("voc", 2) }} + 0 * {{ amount_of("voc", 1) }} as repeated_voc,
    count(case when pollutant = 'voc' and code_rank = 1 then 1 end) as voc_rows,
    count(case when pollutant = 'tog' and code_rank = 1 then 1 end) as tog_rows
from converted
group by {{ filled | join(", ") }}
