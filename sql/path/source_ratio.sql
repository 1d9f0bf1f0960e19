-- One row per source of ratios, class, process, span of model years, pollutant and basis: all ratios that
-- do not follow the fuel.
--
-- Each view in sql/ratio_sources/ is a source. project_ratio_basis lists what a ratio may multiply.
--
-- Commands store this view.
{% for source in views_in("ratio_sources") %}
{% if not loop.first %}
union all
{% endif %}
select
    '{{ source }}' as ratio_source,
    vehicle_class,
    process,
    first_model_year,
    last_model_year,
    pollutant,
    basis,
    cast(ratio as double) as ratio
from {{ source }}
{% endfor %}
