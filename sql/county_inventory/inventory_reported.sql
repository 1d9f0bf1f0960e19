-- One row per figure that the inventory itself gives for a pollutant, by source and month. Of two
-- codes for one pollutant, the first is used.
{% from "county_inventory/macros.jinja" import reported %}
{{ reported() }}
