-- One row per row of hydrocarbons and pollutant, in the unit of the hydrocarbons. It has the toxics
-- and any additional HAPs.
{% from "path/macros.jinja" import apply_ratios, ratio_key, with_ratio_key %}
with keyed as (
    {{ with_ratio_key("hydrocarbon", "hydrocarbon_part") | indent(4) }}
)

{{ apply_ratios("keyed", "hydrocarbon_pollutant_ratio", ratio_key, bases) }}
