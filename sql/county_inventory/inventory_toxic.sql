-- One row per row of the inventory and pollutant, in the inventory's unit, beside any figure that the
-- inventory itself gives. "assumed" names what it lacked and a default supplied. In a total of typical
-- days, multiply by day_weight.
{% from "county_inventory/macros.jinja" import dimensions %}
with reported as (
    select source_key, coalesce(month, 0) as month_or_zero, pollutant, sum(reported_emissions) as reported_emissions
    from inventory_reported
    group by source_key, month, pollutant
)

select
    emitted.row_id,
    emitted.county_code as county,
{% for name in dimensions if name != "county_code" %}
    emitted.{{ name }},
{% endfor %}
    emitted.pollutant,
    emitted.emissions,
    emitted.assumed,
    own.reported_emissions,
    (select max(mass_unit) from inventory_unit) as unit,
    fuels.extrapolated,
    emitted.day_weight
from inventory_emission as emitted
left join inventory_fuel_set as fuels on emitted.fuel_set = fuels.fuel_set
left join reported as own
    on
        emitted.source_key = own.source_key
        and coalesce(emitted.month, 0) = own.month_or_zero
        and emitted.pollutant = own.pollutant
