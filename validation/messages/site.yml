# The site and its forms.
not_on_list: one on the list
choice_not_on_list: >-
  {{ label }}: {{ value | show }} is not on the list; choose again
field_not_a_number: >-
  {{ label }}: found {{ value | show }}; allowed: a number
fuels_given_twice: >-
  Fuels: give a file or choose a published fuel, and not both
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
no_totals: There are no totals. {{ reason }}
