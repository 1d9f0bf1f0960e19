# Rows of the views in validation/rules/, which say themselves what is allowed or doubted.
hydrocarbon_problem: >-
  {{ reader.with_options(allowed) }}
hydrocarbon_hap_problem: >-
  {{ reader.with_options(allowed) }}
inventory_problem: >-
  {{ reader.with_options(allowed) }}
inventory_hap_problem: >-
  {{ reader.with_options(allowed) }}
hap_problem: >-
  {{ reader.with_options(allowed) }}
hap_code_problem: >-
  {{ reader.with_options(allowed) }}
vehicle_problem: >-
  {{ reader.with_options(allowed) }}
fuel_problem: >-
  {{ allowed }} (fuel {{ fuel | show }}, {{ season }})
ratio_problem: >-
  {{ allowed }} (fuel {{ fuel | show }}, {{ season }})
voc_above_tog: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
voc_far_below_tog: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
rates_too_high: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
model_year_ahead: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
exhaust_beside_its_parts: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
vehicle_doubt: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
profile_doubt: >-
  {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
fuel_doubt: >-
  {% if reader.on_page and quantity.endswith("_f") %}{{ column_name }} is under {{ lowest }}, which
  looks like another unit: it is read as deg F, not deg C{% else %}{{ doubt }}{% endif %}
  {%- if not reader.on_page %} ({{ fuels | count("fuel") }}, such as {{ fuel }}){% elif not reader.names_fuels %} ({{ fuel }}){% endif %}
