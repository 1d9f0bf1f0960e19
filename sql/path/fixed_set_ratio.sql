-- One row per set of fixed ratios and pollutant in it.
--
-- Commands store this view.
select
    band.fixed_set_id,
    band.pollutant,
    computed.pollutant_order,
{% for name in ["ratio_to_tog", "ratio_to_voc", "ratio_to_pm", "g_per_mi", "g_per_mi_per_odometer_mi"] %}
    max(band.{{ name }}) as {{ name }}{{ "," if not loop.last }}
{% endfor %}
from fixed_ratio_band as band
inner join computed_pollutant as computed on band.pollutant = computed.pollutant
group by band.fixed_set_id, band.pollutant, computed.pollutant_order
