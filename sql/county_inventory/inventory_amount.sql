-- One row per row of inventory_record, with its amount in the unit of the first VOC or TOG. NEI
-- files give VOC in tons and toxics in pounds.
{% from "county_inventory/macros.jinja" import dimensions %}
with factor as computed_once (
    select own.mass_unit, own.grams / kept.grams as unit_factor
    from inventory_unit as kept
    cross join mass_unit as own
)

select
    record.row_id,
{% for name in dimensions %}
    record.{{ name }},
{% endfor %}
    record.pollutant_code,
    record.amount * coalesce(factor.unit_factor, 1) as amount,
    coalesce(factor.unit_factor, 1) as unit_factor
from inventory_tidy as record
left join factor on record.mass_unit = factor.mass_unit
