-- One row per vehicle and exhaust process of {{ input }}_part that stands for several model years, if
-- a source has ratios to average.
--
-- Commands store this view.
{% from "ratio_choices/macros.jinja" import given_pools, numbered_pools %}
{% if pools %}
{{ numbered_pools(pools) }}
    and exists (select 1 from source_ratio where ratio_source <> 'hap_ratio')
{% else %}
{{ numbered_pools(given_pools) }}
    and false  -- This input has none.
{% endif %}
