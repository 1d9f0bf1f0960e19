-- One row per row of inventory_record, with its amount in the unit of the first VOC or TOG. NEI
-- files give VOC in tons and toxics in pounds.
{% from "county_inventory/macros.jinja" import dimensions %}
{% set unit_factor = "coalesce(own.grams / (select max(grams) from inventory_unit), 1)" %}
select
    record.row_id,
{% for name in dimensions %}
    record.{{ name }},
{% endfor %}
    record.pollutant_code,
    record.amount * {{ unit_factor }} as amount,
    {{ unit_factor }} as unit_factor
from inventory_record as record
left join mass_unit as own on record.mass_unit = own.mass_unit
