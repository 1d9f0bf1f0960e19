-- One row per row of inventory_row that has VOC or TOG, with what inventory_hydrocarbons says of it.
{% from "county_inventory/macros.jinja" import assumed_words, defaults %}
with {{ indexed("given", "inventory_row") }}

select
    given.*,
    used.superseded_as,
    used.fuel_set,
    used.cause,
    case
        when used.fuel_set is not null then
            {{ assumed_words(defaults) | indent(12) }}
    end as assumed,
    used.has_exhaust,
    used.is_mixed,
    used.used_voc,
    used.used_tog as scaled_tog
from inventory_hydrocarbons as used
cross join given
where used.row_id = given.row_id and coalesce(used.month, 0) = coalesce(given.month, 0)
