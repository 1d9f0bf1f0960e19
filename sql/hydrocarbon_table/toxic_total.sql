-- One row per total and pollutant. With vmt the hydrocarbons are g/mi, so emissions are
-- grams and the fleet average follows; without it emissions keep the input's unit.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles of all vehicles, emitting or not
{% from "path/macros.jinja" import mg_per_mi, total_steps %}
with {{ total_steps("hydrocarbon", ["total_key", "travel_key"]) }},

travel as (
    select travel_key, {{ whole_sum("vmt") }} as vmt
    from vehicle_travel
    group by travel_key
)

select
    total.total_key,
    total.pollutant,
    total.emissions,
    {{ mg_per_mi("total.emissions", "travel.vmt") }} as mg_per_mi
from total
left join travel on total.travel_key = travel.travel_key
