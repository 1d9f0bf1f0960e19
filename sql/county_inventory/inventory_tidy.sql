-- One row per row of inventory_record, with its codes as the method spells them. The pollutant
-- exh__71-43-2 is 71432 in the mode EXH.
{% from "county_inventory/macros.jinja" import dimensions %}
select
    row_id,
{% for name in dimensions %}
{% if name == "mode" %}
    upper(trim(case
        when instr(pollutant_code, '__') > 0 then substr(pollutant_code, 1, instr(pollutant_code, '__') - 1)
        else mode
    end)) as mode,
{% else %}
    {{ "upper(scc) as scc" if name == "scc" else name }},
{% endif %}
{% endfor %}
    replace(replace(upper(trim(case
        when instr(pollutant_code, '__') > 0 then substr(pollutant_code, instr(pollutant_code, '__') + 2)
        else pollutant_code
    end)), '-', ''), '.0', '') as pollutant_code,
    amount,
    mass_unit
from inventory_record
