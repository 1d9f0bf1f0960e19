-- One row per source and month that has VOC or TOG: its fuels and what was assumed for it, or why it
-- is left out.
{% from "county_inventory/macros.jinja" import with_treatment %}
with treated as (
    {{ with_treatment("inventory_sum", ["voc", "tog"]) | indent(4) }}
)

select
    treated.*,
    coalesce(voc, tog / tog_per_voc) as used_voc,
    -- The kind's ratios to TOG already hold its default TOG per VOC, so a given TOG is scaled back by it.
    coalesce(tog / tog_per_voc, voc) as used_tog
from treated
