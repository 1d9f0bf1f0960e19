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
voc_far_below_tog:
  warning: >-
    {{ doubt }} ({{ number | count(noun) }}, such as {{ example }})
implausible: >-
  {{ reader.with_options(doubt) }} ({{ number | count(noun) }}, such as {{ example }})
fuel_doubt: >-
  {{ lowest | show }} or more, as less is likelier {{ "a fraction" if is_percent else "in another unit" }}: {{
  suspicion }}{% if is_percent and not reader.on_page %}. Write a true trace with its sign, as 0.05%{% endif
  %}
