-- One row per row of fleet_toxic whose fuel is new or changed since the build. The steps are the views
-- of those names, run on these fuels alone.
{% from "stored/macros.jinja" import fuels_to_compute %}
{{ inline_query("fleet_amount", {"by_part": false}, fuel=fuels_to_compute(false)) }}
