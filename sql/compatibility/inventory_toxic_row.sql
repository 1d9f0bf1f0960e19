-- One row per row of the inventory that the method covers: the toxics of inventory_emission, side
-- by side.
{% from "county_inventory/macros.jinja" import dimensions %}
with side_by_side as (
    select
        row_id,
        coalesce(month, 0) as month_or_zero,
        {{ toxics_as_columns("emissions", "emissions") | indent(8) }}
    from inventory_emission
    group by row_id, coalesce(month, 0)
)

select
    given.row_id,
{% for name in dimensions %}
    given.{{ name }},
{% endfor %}
    given.assumed,
    given.has_exhaust,
    cast(1 as double) as share,
    given.used_voc * coalesce(shift.shifted_ratio, 0) as shifted_emissions,
{% for toxic in toxics %}
    side_by_side.{{ toxic }}_emissions,
    given.{{ toxic }}_reported{{ "," if not loop.last }}
{% endfor %}
from inventory_use as given
inner join side_by_side on given.row_id = side_by_side.row_id and coalesce(given.month, 0) = side_by_side.month_or_zero
left join inventory_shift as shift on given.fuel_set = shift.fuel_set and given.kind_key = shift.kind_key
