# The command toxics: tables, inventories, the default fleet and FF10.
ff10_needs_text_file: >-
  --layout ff10 is text for SMOKE, so -o takes a name like toxics.csv
hydrocarbons_or_year_needed: give HYDROCARBONS, or --year for the default fleet
deck_names_haps:
  warning: the deck names {{ files | some }}, which is read only as --haps
typical_days:
  note: >-
    its rows are of typical days, so a total is of one kind of day. To weight them into their months, give the
    run's outputTimePeriod as --period day, week-part or hour
typical_days_weighted:
  note: >-
    a row spans one {{ period }}. Totals and FF10 weight the rows into their months; a result by row
    and the account do not
typical_day_needed: >-
  a month and a dayID of 2 or 5 in each row, which the period {{ period }} needs
hours_missing:
  warning: >-
    some days have only {{ hours }} of their 24 hours, and totals hold no more than those
kind_of_day_missing:
  warning: >-
    some months have only weekdays or only weekend days, and totals hold no more than those
period_differs: >-
  --period: found {{ given }}, but the table movesrun in {{ inventory }} says {{ stated }}
period_not_used:
  warning: >-
    --period is not used, as {{ inventory }} states its own time
runs_differ: >-
  its table movesrun gives these rows more than one unit or period; export one run at a time
subtotal_exceeds_parts: >-
  a subtotal that equals its parts, or a smaller rest. This row covers others, such as row {{ part_row_id }},
  but holds {{ amount | show }} to their {{ parts_amount | show }}. Delete it or them{% if sources > 1 %} ({{
  sources | count("source") }} are like it){% endif %}
voc_and_tog_apart: >-
  a source's VOC and TOG under the same run and emis_type; here it is unclear which belong together{% if
  sources > 1 %} ({{ sources | count("source") }} are like it){% endif %}
months_miss_their_year: >-
  months that add up to ann_value, or leave it blank months to spread over. These hold {{ monthly_amount |
  show }}, and ann_value is {{ annual_amount | show }}; mend one, or empty ann_value{% if sources > 1 %} ({{
  sources | count("source") }} are like it){% endif %}
skipped_without_amount:
  note: >-
    skipped {{ rows | count("row") }} without an amount, of sources that the method leaves out
rate_table_not_used:
  note: >-
    emis_type {{ tables | some }} is not used to tell exhaust from vapor; these rows take the usual split
several_countries: >-
  holds several countries, {{ countries | join(", ") }}, whose county codes overlap; give each as a
  file
other_country:
  warning: >-
    is for {{ country }}. Its codes are no US counties, and the method's vehicles are those of the US
data_set_year:
  warning: its data set is of {{ years | some }}, but --year is {{ asked }}, which is used
subtypes_share_a_fuel:
  warning: >-
    fuelSubTypeID is not used to choose a fuel, so subtypes {{ subtypes | some }} have the same ratios.
    Only MOVES's FuelFormulation and FuelSupply tell them apart
subtypes_not_supplied:
  warning: >-
    the supply has no formulation of fuelSubTypeID {{ subtypes | some }}; those rows take its whole blend
by_pooled_column: >-
  --by: the default fleet pools classes and model years, so it has no true {{ column }}; allowed:
  fleet_class, process
hap_changes_in_pool:
  warning: >-
    {{ pollutant }} changes within the pooled model years of {{ classes | some }}; the newest one's
    entry serves them all
hap_classes_not_used:
  note: >-
    in the default fleet, a stand-in's HAP entry serves its whole pool (see mobile6_fleet_class), so
    those of {{ classes | some }} are not used
mass_unit_differs: >-
  --mass-unit: found {{ given }}, but {{ inventory }} is in {{ stated }}
by_with_rates: >-
  --by: {{ inventory }} holds rates, which cannot be summed; leave --by out
hap_unfit_for_inventory: >-
  --haps gives {{ pollutants | some }} as a rate in mg/mi or a ratio to PM, and an inventory has
  neither miles nor PM; give each as a ratio to TOG or VOC
inventory_has_one_year: >-
  --year: an inventory has one year
exhaust_share_not_used:
  warning: >-
    --exhaust-share is not used, as no gasoline row mixes exhaust and vapor
vmt_passed_on:
  note: >-
    tog and voc are amounts, so vmt is a label here
by_mg_per_mi: >-
  --by: the result has a column mg_per_mi of its own; rename yours
table_years_differ: >-
  holds {{ held | some }}, but --year is {{ asked | some }}; leave out --year, or HYDROCARBONS for
  the default fleet
skipped_crankcase:
  note: skipped {{ rows | count("crankcase row") }}, for which there are no toxics
skipped_diesel_vapor:
  note: >-
    skipped {{ rows | count("row") }} of diesel evaporation, which has no toxics
voc_is_zero: >-
  voc is 0 beside a tog above 0 wherever three-way catalysts need it. Give the VOC, or leave voc
  empty and pass --voc-per-tog X
voc_per_tog_not_used:
  warning: >-
    --voc-per-tog is not used, as every row has both tog and voc
ff10_part_of_year:
  warning: the FF10 file's ann_value covers only the months that were computed
ff10_without_code:
  warning: >-
    the FF10 file leaves out {{ pollutants | join(", ") }}, as FF10 needs a code for each; give its
    CAS number in a column inventory_code of --haps
miles_missing: miles in every row, as --by weighs rates by them
impossible_rates: >-
  beside vmt, tog and voc are read as g/mi, and their mean of {{ mean | number(".4g") }} is too high for a
  rate; {{ reader.with_options(suspicion) }}
miles_conflict: >-
  the same miles for each process of a vehicle; {{ vehicle_class }} {{ model_year }} differs, or has
  a row twice
miles_uneven:
  warning: >-
    {{ vehicles | count("vehicle") }} have no process that covers all their miles, so mg_per_mi is empty in
    their totals. Give each process of a vehicle the same miles
option_needs_table: >-
  {{ reader.with_options(option) }} needs a table in MOBILE6's classes, or the default fleet
option_not_for_ff10: >-
  {{ reader.with_options(option) }} cannot go with --layout ff10
option_needs_inventory: >-
  {{ reader.with_options(option) }} needs a MOVES, FF10, ORL or NEI inventory
option_needs_hydrocarbons: >-
  {{ reader.with_options(option) }} needs HYDROCARBONS; the default fleet has both TOG and VOC
stand_in_classes:
  note: >-
    vehicle_class stands in for a pool of classes, and model_year for those back to oldest_model_year;
    report by fleet_class
repeated_sources: >-
  each {{ "rate" if is_rate else "source" }} once; rows {{ first_row }} and {{ last_row }} have the same codes. {% if not is_rate %}Delete
  a repeated row, sum the parts of one source, or name alternatives in a column scenario{% else %}Delete one
  of them{% endif %}{% if sources > 1 %} ({{ sources | count("source") }} are like it){% endif %}
source_voc_above_tog: >-
  no more VOC than TOG, which includes it; are the two swapped, or in two units?{% if sources > 1 %} ({{
  sources | count("source") }} are like it){% endif %}
source_model_year_ahead: >-
  a model year at most one year past the calendar year{% if sources > 1 %} ({{ sources | count("source") }}
  are like it){% endif %}
nothing_covered: >-
  has no {{ measure }} that the method covers; left out:
  {{ left_out | labelled("{} {}") | some(20) }}
account:
  note: >-
    {{ measure }}: read {{ read | show }}, used {{ used | show }}, left out:
    {{ left_out | labelled("{} {}") | some(20) or "none" }}{% if has_tog_alone %}. Where a source has no
    VOC, these figures count its TOG{% endif %}
defaults_used:
  note: >-
    of the {{ measure }} used, these parts rest on defaults:
    {% for name, percent in percents.items() %}{{ percent | number(".3g") }}% on
    {{ name }}{{ ", " if not loop.last }}{% endfor %}{% if "season" in percents %}. Rows without a
    month take their fuel's one season, or are split evenly between its seasons or
    months{% endif %}{% if mixed_percent is not none %}. The exhaust share splits
    {{ mixed_percent | number(".3g") }}% between exhaust and vapor{% if rise_percent is not none %};
    {{ points }} points more would raise {{ pollutant }} by
    {{ rise_percent | number(".1f") }}%{% endif %}{% if not is_share_given %} (--exhaust-share sets
    it){% endif %}{% endif %}
fleet_hap_problem: >-
  the default fleet, column {{ column }}: {% if column != "model_year" %}is missing; `mobiletox
  hydrocarbons` writes the fleet, to add it; {% endif %}allowed: {{ allowed }}
ff10_from_rates: >-
  --layout ff10: {{ inventory }} holds rates, and FF10 holds tons; export MOVES's movesoutput
ff10_from_average_days: >-
  --layout ff10: {{ inventory }} holds typical days, and FF10 holds years or months; give each row's
  annual tons
ff10_from_typical_days: >-
  --layout ff10: {{ inventory }} holds typical days or hours, and FF10 holds years or months;
  {% if period %}they are no rows of a {{ period }}{% else %}give the run's outputTimePeriod as
  --period day, week-part or hour{% endif %}
ff10_without_unit_or_period: >-
  --layout ff10: {{ inventory }} does not state
  {{ "its unit" if period else "its span of time" if unit else "its unit or its span of time" }}. From
  MOVES's table movesrun, pass {% if not unit %}massUnits as --mass-unit (g, kg, lb or ton){% endif %}{{ " and " if not unit and not period }}{% if not period %}outputTimePeriod
  as --period (year, month, week-part, day or hour){% endif %}
ff10_period_differs: >-
  --layout ff10: {{ inventory }} has rows {{ "with" if period == "year" else "without" }} a month,
  but --period is {{ period }}
ff10_from_several_runs: >-
  --layout ff10: {{ inventory }} holds alternatives, such as several years or runs of one place, and an FF10
  file holds one; export them one by one
ff10_without_county: >-
  --layout ff10: {{ inventory }} has rows without a county, which FF10 needs
inventory_column_not_read: >-
  no such column, as it would change the answer and is not read; give {{ instead }} in its place, or delete it
second_column_of_alternatives: >-
  one column of alternatives in an inventory; join the two into one
skipped_totals:
  note: >-
    skipped {{ rows | count("row") }} like {{ label | show }} under {{ heading | show }}, whose {{ amount | show
    }} is the sum of other rows
total_misses_parts: >-
  {{ heading | show }} holds {{ label | show }}{% if row %} (row {{ row }}){% endif %}, which reads as a
  total, but is {{ standing }} than the sum of the rows beside it. Delete the totals or their parts; if it is
  no total, give it another name
read_as_the_rest:
  note: >-
    {{ sources | count("source") }} with wider codes than others, as row {{ row }} beside row {{ part_row }},
    hold less than those, and so count as the rest
year_spread:
  note: >-
    in {{ rows | count("row") }}, such as row {{ row }}, ann_value is more than the months. The rest is spread
    evenly over the months that are blank or 0
unit_in_cells: >-
  one unit for the whole column, stated in its heading, as in "{{ column }} ({{ unit }})"
alternative_is_blank: >-
  {{ heading | show }} names alternatives, but is blank in row {{ row }}. Fill it in every row, and repeat a row
  for each alternative that it belongs to
blank_label_sums_others: >-
  {{ heading | show }} is blank in row {{ row }}, and such rows equal the sum of the others. Delete them if they
  are totals, or else give them a name
