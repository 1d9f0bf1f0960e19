-- One row per row of crosscheck_ratio whose fuel has no stored rows that hold. The steps are the views
-- of those names, run on these fuels alone.
{% from "stored/macros.jinja" import fuels_to_compute %}
{{ inline_query("crosscheck", {}, fuel=fuels_to_compute(true)) }}
