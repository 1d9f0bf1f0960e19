-- One row per row of inventory_record, with its codes as the method spells them. The pollutant
-- exh__71-43-2 is 71432 in the mode EXH, 87.00 is 87, and the county 1001 is 01001. In a column of
-- MOVES's numbers, 0 means summed over.
{% from "county_inventory/macros.jinja" import dimensions, five_digits %}
{% macro without_decimals(code) -%}
case when rtrim({{ code }}, '0') like '%.' then rtrim(rtrim({{ code }}, '0'), '.') else {{ code }} end
{%- endmacro %}
with trimmed as (
    select
        record.*,
        {{ without_decimals("trim(county_code)") }} as county,
        replace(upper(trim(case
            when instr(pollutant_code, '__') > 0 then substr(pollutant_code, instr(pollutant_code, '__') + 2)
            else pollutant_code
        end)), '-', '') as pollutant
    from inventory_record as record
)

select
    row_id,
{% for name in dimensions %}
{% if name == "mode" %}
    upper(trim(case
        when instr(pollutant_code, '__') > 0 then substr(pollutant_code, 1, instr(pollutant_code, '__') - 1)
        else mode
    end)) as mode,
{% elif name == "county_code" %}
    cast(case
        when length(county) <= 3 and state_id > 0 then substr('0' || cast(state_id as text), -2) || substr('00' || county, -3)
        else {{ five_digits("nullif(ltrim(county, '0'), '')") }}
    end as text) as county_code,
{% elif name == "scc" %}
    cast(nullif({{ without_decimals("upper(trim(scc))") }}, '0') as text) as scc,
{% elif name in ["link_id", "zone_id"] %}
    cast(nullif({{ name }}, '0') as text) as {{ name }},
{% elif name.endswith("_id") and name != "shape_id" %}
    cast(nullif({{ name }}, 0) as bigint) as {{ name }},
{% else %}
    {{ name }},
{% endif %}
{% endfor %}
    {{ without_decimals("pollutant") }} as pollutant_code,
    amount,
    mass_unit
from trimmed
