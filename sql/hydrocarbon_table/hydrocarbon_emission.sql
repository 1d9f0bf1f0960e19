-- One row per row of hydrocarbons and pollutant, in the unit of the hydrocarbons. It has the toxics
-- and any additional HAPs.
{% from "path/macros.jinja" import emission_steps, with_ratio_key %}
with keyed as (
    {{ with_ratio_key("hydrocarbon", "hydrocarbon_part") | indent(4) }}
),

{{ emission_steps("hydrocarbon", "keyed") }}

select * from emitted
