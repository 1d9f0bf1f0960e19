-- One row per fuel, year and road type in road_link, tabulated speed, class and pollutant: running exhaust
-- and running loss in g/mi, at that speed and at the next. The class '' is the fleet's mix.
--
-- Commands store this view.
{% from "road_links/macros.jinja" import node_rates %}
{{ node_rates([]) }}
