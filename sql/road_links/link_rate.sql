-- One row per row of road_link and pollutant: its rate, between those at the tabulated speeds on either side.
{% from "road_links/macros.jinja" import rate_key %}
with {{ indexed("rate", "link_node_rate") }},

applied as (
    select
        link.*,
        rate.pollutant,
        rate.pollutant_order,
        rate.g_per_mi + link.next_weight * (rate.next_g_per_mi - rate.g_per_mi) as link_g_per_mi
    from link_speed as link
    cross join rate
    where
        same_key(link, rate, {{ rate_key | join(", ") }})
)

select applied.*, vmt * link_g_per_mi as emissions, 1000 * link_g_per_mi as mg_per_mi
from applied
