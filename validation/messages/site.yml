# The site and its forms.
not_on_list: one on the list
choice_not_on_list: >-
  {{ label }}: {{ value | show }} is not on the list; choose again
field_not_a_number: >-
  {{ label }}: found {{ value | show }}; allowed: a number
file_and_name_given: >-
  {{ label }}: give a file or choose from the list, and not both
no_file_chosen: >-
  {{ label }}: no file was chosen
field_is_blank: >-
  {{ label }}: is blank
result_expired: Results are kept for {{ minutes }} minutes; run the job again
cannot_listen: cannot listen on {{ host }}, port {{ port }} ({{ reason }}); try another --port
not_a_built_database: is not a database from `mobiletox build`
bad_time_limit: >-
  --time-limit: found {{ value }}; allowed: seconds above 0, up to 3600
not_in_vapor: Vapor holds no {{ pollutant }}; choose benzene or MTBE
no_totals:
  note: There are no totals. {{ reason }}
type_a_fuel: Type the fuel's properties, or choose one to start from.
chosen_and_typed: >-
  You chose {{ fuel }}, but the fields hold other properties. Press Fill in to take that fuel's, or
  Calculate to keep the fields as they are.
year_not_on_page: This page covers the years {{ first }} to {{ last }}, so it has nothing for {{ year }}.
model_year_after_year: An inventory of {{ year }} has no model year {{ model_year }}; choose an earlier one.
other_pair_left_out:
  note: >-
    {{ labels | join(" and ") }} are left out, as Distillation names the other pair
typed_both_pairs:
  warning: >-
    this fuel has both pairs of distillation figures. MOBILE6.2's toxics take E200 and E300, and ignore
    T50 and T90; under Distillation, choose the pair that you know
typed_several_oxygenates:
  warning: >-
    this fuel holds {{ oxygenates | join(" and ") }}. If one is left from the fuel that you started from, set it to 0
low_sulfur_is_held:
  note: >-
    sulfur under {{ lowest_ppm | show }} ppm counts as {{ lowest_ppm | show }}, the lowest that MOBILE6.2 corrects for
typed_temperatures_weather:
  note: >-
    typed temperatures also weather the fuel, which moves its ratios. The default temperatures drive only the
    hydrocarbons, so typing the same ones changes the answer a little
local_fleet_not_used_here:
  note: the local fleet's settings stay with the case, but do not change this page's figures
