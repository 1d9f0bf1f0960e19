-- One row per vehicle and exhaust process of {{ input }}_part that stands for several model years, if
-- ratio_option takes ratios from MOVES.
--
-- Commands store this view.
{% from "ratio_choices/macros.jinja" import given_pools, numbered_pools %}
{% if pools %}
{{ numbered_pools(pools) }}
    and exists (select 1 from ratio_option where 'moves' in (haps, diesel))
{% else %}
{{ numbered_pools(given_pools) }}
    and false  -- This input has none.
{% endif %}
