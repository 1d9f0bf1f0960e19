# What commands share: options, fuels, HAPs and the rows of an input.
county_in_several_regions: >-
  --regions: county {{ county }} lies in several fuel regions in one year
one_region:
  warning: >-
    the supply has one region, {{ region }}, which serves all {{ counties }} counties; give --regions if they
    lie in several
month_without_fuel: >-
  a month of {{ season }}, the only season in FUELS; add a {{ lacking }} fuel, or pass --season to
  leave those months out
county_without_fuel: >-
  a county with a fuel for {{ year }}{% if month %}, month {{ month }}{% endif %}. FUELS has
  {{ fuels | map("show") | some(3) }}; {% if "regions" in given and "supply" in given %}the regions
  must link each county to a region of the supply in that year{% elif "supply" in given %}give
  --regions, which links counties to the supply's regions{% elif "regions" in given %}name each fuel
  as its region or county{% else %}name each fuel as its county, or give --supply and
  --regions{% endif %}
pm_size_ignored:
  note: >-
    {{ pollutants | some }} is read as pm, exhaust PM
apply_years_differ: >-
  {{ heading | show }} holds {{ years | some }}, but --year is {{ asked }}; adjust each year's rows
  with its own --year
no_such_fuel: >-
  no such file, and no published fuel of that name; {% if similar %}did you mean
  {{ similar | some }}?{% else %}those are named like atlanta-2007{% endif %}
supply_needs_formulation: >-
  --supply needs a MOVES FuelFormulation table as FUELS
skipped_other_season:
  note: skipped {{ rows | count("row") }} of the other season
no_fuel_of_season: at least one {{ season }} fuel, as --season asks
empty_oxygenate:
  note: an empty cell means none of that oxygenate, in {{ columns | some }}
one_temperature: >-
  --min-temp and --max-temp go together; give both, in deg F
temperatures_need_season: >-
  --min-temp and --max-temp are those of one season; choose it with --season
temperatures_replaced:
  note: >-
    --min-temp and --max-temp replace its temperatures
hap_code_form: a CAS number, or another code of at most 11 letters and digits
hap_code_differs: one code for {{ pollutant }}, which has another above
hap_rate_needs_g_per_mi: >-
  the HAP entry for {{ pollutants | some }} is a rate in mg/mi, which fits only hydrocarbons in
  g/mi. If they are, add a vmt column or pass --g-per-mi; for an inventory give the HAP as a ratio
hap_lacks_classes:
  warning: >-
    {{ pollutant }} has no HAP entry for {{ classes | some }}; its totals leave them out
suspected_erratum:
  note: >-
    this result rests on {{ report }} {{ location }}, suspected of an error (erratum {{ erratum }}):
    {{ evidence }}
bad_threads: >-
  --threads: found {{ value }}; allowed: a whole number from 1 to 1024
bad_memory_limit: >-
  --memory-limit: found {{ value | show }}; allowed: such as 500MB or 2GB
out_of_memory: out of memory; raise --memory-limit or lower --threads
bad_option: >-
  {{ reader.with_options(option) }}: found {{ value | show }}; allowed: {{ allowed }}
unknown_by_column: >-
  --by: found {{ value | show }}; allowed: columns of {{ input }}: {{ columns | join(", ") }}
heading_is_a_result: another heading, as the result has a column of this name
source_types_as_classes: >-
  {{ heading | show }} holds {{ numbers | some }}, which are MOVES source types; allowed: MOBILE6's
  classes, like LDGV
class_numbers_read:
  note: >-
    numbers are read as MOBILE6's classes ({{ classes }})
species_repeated: each species once for profile {{ profile }} and {{ pollutant }}; it is repeated
amount_missing: a number from 0 upward
mass_unit_missing: a unit, such as TON or LB
inventory_without_year: has no calendar year; pass --year
inventory_year_differs: is for {{ years | some }}, but --year is {{ asked }}; leave --year out
inventory_without_hydrocarbons: >-
  has neither VOC nor TOG, only {{ pollutants | some or "a header" }}; export VOC (MOVES pollutant
  87) or TOG (86). THC, NMHC and NMOG count other compounds
amount_column_missing: a column of emissions
nei_without_units: has no column of units, which differ by row in the NEI; keep uom
season_needed: summer or winter, here or as --season, since {{ fuel | show }} has both
unknown_fuel: >-
  a fuel that FUELS holds: {{ fuels | map("show") | some }}
fuel_lacks_season: >-
  {{ season }}, the only season of {{ fuel | show }} in FUELS
no_row_of_season: at least one {{ season }} row, as --season asks
possible_total_row:
  warning: >-
    {{ heading | show }} holds {{ label | show }} in rows that are not the sum of any others, so they count like
    any row. Delete them if they are totals
bad_year: >-
  --year: found {{ value if is_number else value | show }}; allowed: years from {{ first }} to
  {{ last }}, such as 2007, 2000-2030 or 1996,2007
national_defaults:
  note: >-
    these are MOBILE6.2's national defaults as projected in 2003, with no inspection program, fitted to the
    program within 6% for the whole fleet; they are no local inventory for filing{% if is_links %}. Links have
    running exhaust and running loss alone, without starts or the vapor of parked vehicles{% endif %}
default_temperatures:
  note: >-
    {% if reader.names_fuels %}no temperatures for {% if fuels > 1 %}{{ fuels | count("fuel") }}, such
    as {% endif %}{{ reader.fuel(fuel) }}:{% else %}where a fuel has no temperatures,{% endif %} the
    defaults {% for day in days %}{{ day.min_temp_f | show }} to {{ day.max_temp_f | show }} F in
    {{ day.season }}{{ " and " if not loop.last }}{% endfor %} are used{% if set_in_columns %}; the
    columns min_temp_f and max_temp_f set others{% elif not reader.on_page %}; --min-temp and
    --max-temp set others{% endif %}
temperatures_extrapolated:
  warning: >-
    temperatures are extrapolated for {% if fuels > 1 %}{{ fuels | count("fuel") }}, such as
    {% endif %}{{ reader.fuel(fuel) }}: MOBILE6.2 takes {{ lowest_temp_f | show }} to
    {{ highest_temp_f | show }} F, and the curves a rise of at most {{ highest_rise_f | show }}
default_sulfur:
  note: >-
    {% if reader.names_fuels %}no sulfur_ppm for {% if fuels > 1 %}{{ fuels | count("fuel") }}, such
    as {% endif %}{{ reader.fuel(fuel) }}:{% else %}where a fuel has no sulfur,{% endif %} MOBILE6.2's
    default,
    {% for year, ppm in ppm_by_year.items() if year in (ppm_by_year | min, ppm_by_year | max) %}{{ ppm | show }}
    ppm in {{ year }}{{ " to " if not loop.last }}{% endfor %}, is used
sulfur_extrapolated:
  warning: >-
    sulfur_ppm is held at {{ highest_ppm | show }} for {% if fuels > 1 %}{{ fuels | count("fuel") }},
    such as {% endif %}{{ reader.fuel(fuel) }}
fuel_extrapolated:
  warning: >-
    extrapolated beyond what MOBILE6.2 accepts: {% for each in properties %}{{ each.property }}
    outside {{ each.lowest | show }} to {{ each.highest | show }} in {{ each.fuels | count("fuel") }},
    such as {{ reader.fuel(each.fuel) }}{{ ", " if not loop.last }}{% endfor %}{% if in_blends %};
    several oxygenates are sold in separate blends, which each hold more{% endif %}
bad_choice: >-
  {{ reader.with_options(option) }}: {% if value is none %}missing{% else %}found
  {{ value | show }}{% endif %}; allowed: one of {{ choices | join(", ") }}
skipped_in_inventory:
  note: >-
    {% set parts = [ rows and (rows | count("row")) ~ " of other pollutants (" ~ (pollutants | some) ~ ")",
    lone_toxics and "the file's own toxics for " ~ (lone_toxics | count("source")) ~ " whose VOC is missing or left out",
    columns and "the columns " ~ (columns | map("show") | some(50)), header_lines and "the header lines " ~
    (header_lines | map("show") | some(20)), tables and "the other tables " ~ (tables | some(50))] %}skipped {{
    parts | select | join("; ") }}
fuels_respelled:
  note: >-
    fuels are matched without their leading zeros: {{ fuels | labelled("{!r} as {}") | some(3) }}
distillation_disagrees:
  warning: >-
    {{ evaporated }} is {{ given_pct | show }}, but {{ temperature }} implies {{ implied_pct | number(".0f") }}
    {%- if not reader.on_page %} ({{ fuels | count("fuel") }}, such as {{ fuel }}){% endif %}. Toxics take
    {{ evaporated }}, and ethanol factors and MOVES5 take {{ temperature }}; leave out the one that you do not know
no_oxygenate_column:
  warning: >-
    has no column for an oxygenate, so its fuels hold none, but nearly all US gasoline has been E10 since
    {{ year }}. Add ethanol_vol_pct, with 0 if there is none
distillation_of_moves:
  note: >-
    its E200 and T50, or E300 and T90, disagree by the CRC report's equations. Toxics take E200 and E300, and
    ethanol factors and MOVES5 take T50 and T90
class_numbers_in_doubt: >-
  its class numbers could be MOBILE6's ({{ classes }}) or MOVES's source types, where 21 is a car; write the
  classes' names
