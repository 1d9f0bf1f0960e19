-- One row per row of fleet_toxic_part whose fuel has no stored rows that hold. The steps are the views
-- of those names, run on these fuels alone.
{% from "stored/macros.jinja" import fuels_to_compute %}
{{ inline_query("fleet_amount", {"by_part": true}, fuel=fuels_to_compute(true)) }}
