# A local fleet, and road links.
local_fleet:
  note: >-
    this is MOBILE6.2's national fleet as projected in 2003, with {{ settings | join("; ") }}. It is fitted to
    the program within 6% for the whole fleet's benzene, and is no local inventory for filing{% if has_road %}.
    A speed changes only running exhaust and running loss; starts and parked vapor keep their daily mg/mi{%
    endif %}{% if is_links %}. Links have running exhaust and running loss alone, without starts or the vapor of
    parked vehicles{% endif %}
speed_needs_road: >-
  --speed needs --road-type freeway or arterial
road_needs_speed: >-
  --road-type {{ road_type }} needs --speed
speed_is_fixed: >-
  --speed: a {{ road_type }} road always has {{ speed | show }} mph; leave the speed out
speed_keeps_parked_rates:
  note: >-
    a speed changes only running exhaust and running loss. Starts and parked vapor stay in the result at
    their daily mg/mi; for a road alone, give a table of links
local_problem: "{{ allowed }}"
older_cars_not_inspected:
  note: >-
    in {{ year }}, model years before {{ first_model_year }} make {{ percent | number(".2g") }}% of the
    exhaust of gasoline cars and light trucks. They get no credit, so the program's effect is understated
moves_ages_averaged:
  note: >-
    each age class takes the plain mean of its source types, which is mobiletox's
    choice{% if unused %}; types {{ unused | some }} are not used{% endif %}
ages_kept:
  note: >-
    has no ages for {{ classes | some }}, which keep the national ones
ages_of_another_year:
  warning: >-
    its {{ "ages are those" if shares == "ages" else "mix is that" }} of {{ year }}, and {{ "serve" if shares ==
    "ages" else "serves" }} {{ asked | some }}
shares_lack_year: >-
  has {{ "ages" if shares == "ages" else "a mix" }} for {{ years | some }}, and none for {{ asked | some }}
classes_without_miles:
  note: has no miles for {{ classes | some(8) }}, which then have none
deck_commands_not_applied:
  warning: >-
    its commands {{ commands | some(20) }} are not applied to the fleet; the options for a local fleet set
    the road, ages, mix, inspection and altitude
option_needs_fleet: >-
  {{ reader.with_options(option) }} needs the fleet of --year, or a table of links; your own hydrocarbons
  already hold its effect
option_needs_year: >-
  {{ reader.with_options(option) }} is for the fleet's mg/mi, which needs --year
option_not_for_links: >-
  {{ reader.with_options(option) }} cannot go with links, which have their own roads and speeds, and no
  hydrocarbons
link_speeds_held:
  note: >-
    speeds outside {{ lowest | show }} to {{ highest | show }} mph are held at those limits, on
    {{ links | count("link") }} with {{ percent | number(".3g") }}% of the miles
link_speeds_ignored:
  note: >-
    local roads and ramps always have {{ speeds | map("show") | join(" and ") }} mph, so the speed is
    ignored on {{ links | count("link") }} with {{ percent | number(".3g") }}% of the miles
skipped_off_network:
  note: >-
    skipped {{ rows | count("off-network link") }} (roadTypeID 1), which have no running emissions here
link_miles_missing: a column vmt, or link_length_mi and link_volume
link_miles_empty: a number from 0 upward
speed_not_used:
  note: >-
    {{ heading | show }} is a label here, as tog and voc already hold the effect of speed
no_source_type_has_ages: has no ages for source types 21 to 62
link_vehicles_not_read: >-
  no column that says what vehicles a link holds, but fleet_class, as any other link takes the whole fleet's
  mix. Give each class's miles in a row with its fleet_class, or delete the column
link_sheet_of_vehicles: >-
  its sheet linkSourceTypeHour says what vehicles each link holds, and is not read. Give each class's miles in
  a row with its fleet_class, or name the sheet of links to take the whole fleet's mix
several_tables: >-
  holds a table for each {{ heading | show }}: {{ labels | some(10) }}. Keep the rows of one, or run each by
  itself
share_repeated: >-
  each class, age and year once; this row repeats an earlier one
ages_not_whole: >-
  every age from 0 to 30 or 40, with fractions that sum to 1. Those of source type {{ source_type }} end at {{
  last_age }}, and sum to {{ total | number(".4g") }}
