# MOVES's ratios, the weighted rows, and compare.
moves_haps_are_for_e10:
  warning: >-
    MOVES's eight HAPs have the ratios of E10 and do not follow the fuel, but gasoline outside
    {{ lowest | show }} to {{ highest | show }} vol% ethanol is in
    {% if fuels > 1 %}{{ fuels | count("fuel") }}, such as {% endif %}{{ reader.fuel(fuel) }}
own_hap_replaces_moves:
  note: your entries for {{ pollutants | some }} take the place of MOVES's ratios, for all vehicles
hap_named_as_equivalent: --weighted adds the row {{ pollutant }}, so give your HAP another name
weighted_rows:
  note: >-
    benzene_equivalent weights {{ by_risk | some(20) }} by unit risk, and acrolein_equivalent weights
    {{ by_reference | some(20) }} by respiratory reference. They rank cases by toxicity, and hold neither
    exposure nor diesel particulate
new_diesels_matter:
  note: >-
    diesels from model year {{ model_year }} give about {{ percent | number(".0f") }}% of the {{ pollutant }} in {{ year }}, by
    ratios that predate particle filters; {% if reader.on_page %}"Run my files" offers{% else %}--diesel moves takes{% endif %} MOVES's
e15_in_all_vehicles:
  warning: >-
    {{ reader.fuel(fuel) }} has gasoline over {{ highest | show }} vol% ethanol, which only cars and light trucks
    from model year {{ model_year }} may use. Here the other gasoline vehicles burn it too; compare keeps them on the base fuel
pool_unreadable: >-
  oldest_model_year must be one year for each calendar year, class and model year, and no later than model_year
ages_need_moves:
  warning: --ages acts on a table of hydrocarbons only where MOVES's ratios are averaged, so it is not used
no_scenario: >-
  say how the scenario differs, with --to-fuels, --to-supply, --to-hydrocarbons, --to-year, --set or --cap
scenario_has_one_year: --to-year takes one year
cases_differ_in_kind: the base is {{ base }} and the scenario {{ scenario }}; both must be of one kind
cases_differ_in_unit: >-
  the base is in {{ base or "no stated unit" }} and the scenario in {{ scenario or "no stated unit" }}; both need the same unit
bad_edit: >-
  {{ reader.with_options(option) }}: found {{ value | show }}; allowed: a column, = and a number, such as benzene_vol_pct=0.62.
  The columns are {{ columns | some(30) }}
edit_repeated: "{{ reader.with_options(option) }} gives {{ column }} twice"
oxygenate_takes_market:
  note: >-
    the scenario's gasoline has {{ oxygenates | some }} {{ "as means over" if oxygenates | length > 1 else "in"
    }} the whole market, unless you set a share, and no other oxygenate{% if removed %}. So it loses its {{
    removed | some }}{% endif %}
cap_of_missing_value: >-
  --cap cannot hold {{ column }} down in {{ rows | count("gasoline") }} that give none; use --set
edit_not_used: >-
  --cap of {{ column }} has no effect where a gasoline gives {{ other }}; edit that instead
hydrocarbons_held_fixed:
  note: >-
    both cases have the same hydrocarbons, so only their makeup changes. The fuel's effect on TOG and VOC is left out
e15_rule_applied:
  note: >-
    the scenario has gasoline over {{ highest | show }} vol% ethanol, so only cars and light trucks from model
    year {{ model_year }} take it. All others keep the base's fuel{% if not reader.on_page %}, with every edit
    but that of ethanol; --all-vehicles gives it to all{% endif %}
cases_cover_other_rows:
  warning: >-
    the two files differ in {{ {"calendar_year": "their years", "county_code": "their counties"}.get(column, "their " ~ column ~ "s") }},
    which is part of the change. Only the base has: {{ base_only | some or "none" }}. Only the scenario has: {{ scenario_only | some or "none" }}
scenario_changes_nothing:
  warning: >-
    no figure changes: the scenario is the same as the base, or differs only in what the method does not use for these vehicles
to_year_of_dated_rows: >-
  states its own year, which --to-year cannot change. Give the other year's rows as --to-hydrocarbons;
  links may instead leave out their column of years and take --year
groups_on_one_side:
  warning: >-
    the other side is empty for {{ base_only | count("group") }} found only in the base, and {{ scenario_only }} only in the scenario
by_result_column: >-
  --by {{ column }}: the result has its own column of that name, so rename yours
e15_needs_base_fuel: >-
  vehicles that may not use E15 keep the base's fuel, but the base has none named {{ fuel | show }}.
  Give the fuels the same names in both cases, or pass --all-vehicles
