-- One row per source of ratios, class, process, span of model years and pollutant: all ratios that
-- do not follow the fuel.
--
-- Each view in sql/ratio_sources/ is a source. Only the table hap has other terms than TOG and VOC.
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
    cast(ratio_to_tog as double) as ratio_to_tog,
    cast(ratio_to_voc as double) as ratio_to_voc,
{% for name in ["ratio_to_pm", "g_per_mi", "g_per_mi_per_odometer_mi"] %}
    cast({{ name if source == "hap_ratio" else 0 }} as double) as {{ name }}{{ "," if not loop.last }}
{% endfor %}
from {{ source }}
{% endfor %}
