# A local fleet, and road links.
local_fleet: >-
  this is MOBILE6.2's national fleet as projected in 2003, with {{ settings | join("; ") }}. It is
  fitted to the program within 6% for the whole fleet's benzene, and is no local inventory for filing
speed_needs_road: >-
  --speed needs --road-type freeway or arterial
road_needs_speed: >-
  --road-type {{ road_type }} needs --speed
speed_is_fixed: >-
  --speed: a {{ road_type }} road always has {{ speed | show }} mph; leave the speed out
speed_keeps_parked_rates: >-
  a speed changes only running exhaust and running loss. Starts and parked vapor stay in the result at
  their daily mg/mi; for a road alone, give a table of links
local_problem: "{{ allowed }}"
older_cars_not_inspected: >-
  in {{ year }}, model years before {{ first_model_year }} make {{ percent | number(".2g") }}% of the
  exhaust of gasoline cars and light trucks. They get no credit, so the program's effect is understated
moves_ages_averaged: >-
  each age class takes the plain mean of its source types, which is mobiletox's
  choice{% if unused %}; types {{ unused | some }} are not used{% endif %}
ages_kept: >-
  has no ages for {{ classes | some }}, which keep the national ones
ages_of_another_year: its ages are those of {{ year }}, and serve {{ asked | some }}
ages_lack_year: has ages for {{ years | some }}, and none for {{ asked | some }}
classes_without_miles: has no miles for {{ classes | some(8) }}, which then have none
deck_commands_not_applied: >-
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
links_leave_out_starts: >-
  links have running exhaust and running loss alone; starts and the vapor of parked vehicles are left out
link_speeds_held: >-
  speeds outside {{ lowest | show }} to {{ highest | show }} mph are held at those limits, on
  {{ links | count("link") }} with {{ percent | number(".3g") }}% of the miles
link_speeds_ignored: >-
  local roads and ramps always have {{ speeds | map("show") | join(" and ") }} mph, so the speed is
  ignored on {{ links | count("link") }} with {{ percent | number(".3g") }}% of the miles
skipped_off_network: >-
  skipped {{ rows | count("off-network link") }} (roadTypeID 1), which have no running emissions here
link_miles_missing: a column vmt, or link_length_mi and link_volume
link_miles_empty: a number from 0 upward
speed_not_used: >-
  {{ heading | show }} is only passed on: the speed is not used, as tog and voc already hold its effect
no_source_type_has_ages: has no ages for source types 21 to 62
link_class_not_used: >-
  column {{ heading | show }} is only passed on, and each link takes the whole fleet's mix. For one
  class's miles, add a column fleet_class
