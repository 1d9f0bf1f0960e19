-- One row per source, month and pollutant of the inventory that the method covers, in its unit.
{% from "path/macros.jinja" import apply_ratios %}
{% from "county_inventory/macros.jinja" import assumed_list, dimensions %}
with used as (
    select * from inventory_hydrocarbons where cause is null
),

applied as (
    {{ apply_ratios("used", "inventory_kind_ratio", ["fuel_set", "kind_key"], hydrocarbon_bases) | indent(4) }}
)

select
    row_id,
    source_key,
{% for name in dimensions %}
    {{ name }},
{% endfor %}
    pollutant,
    pollutant_order,
    emissions,
    {{ assumed_list() | indent(4) }} as assumed,
    fuel_set,
    day_weight
from applied
