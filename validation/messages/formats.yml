# The field's files: decks, MOVES tables and SMOKE's formats.
deck_without_run_data: a MOBILE6 deck needs a RUN DATA line after its header
deck_oxygenate_lines: four lines, MTBE, ETBE, ETOH and TAME, each with vol% and share
deck_command_missing: this command in each scenario, as toxics need it
deck_without_oxygenate:
  note: a scenario without OXYGENATE is taken to have none
deck_without_temperatures:
  note: a scenario without temperatures gets no weathering
deck_fuel_program:
  warning: >-
    FUEL PROGRAM is not applied. Under reformulated gasoline MOBILE6 may use an RVP other than the
    deck's FUEL RVP
deck_without_scenario: the deck has no SCENARIO RECORD
deck_command_misspelt: a command; is it {{ meant }}?
deck_lines_skipped:
  warning: >-
    skipped what is no known command of MOBILE6 ({{ lines | labelled("line {}: {}") | some }})
ff10_activity: >-
  is FF10 activity, not emissions; export VOC (MOVES pollutant 87) or TOG (86) as FF10_ONROAD
ff10_kind_not_read: >-
  is {{ kind }}, which is not read; export VOC (MOVES pollutant 87) or TOG (86) as FF10_ONROAD
fuels_named_by_year:
  note: areas repeat across years, so fuels are named <area>-<year>
oxygenate_by_name:
  note: >-
    {{ heading | show }} names each row's oxygenate
oxygenate_not_read: >-
  the oxygenate by name, such as ethanol_vol_pct or 'Ethanol (wt% oxygen)'; convert the values to
  vol% for the first
too_many_fuels_for_codes: >-
  profile codes have room for {{ limit | number(",") }} fuels; split FUELS in parts
hap_number: a number from 50 to 99
hap_number_reused: one name for number {{ number }}, which is {{ pollutant | show }} above
other_hydrocarbon_measure: >-
  has {{ headings | some }}, but the ratios are to TOG and VOC, which count other compounds than
  THC, NMHC or NMOG; convert the values, or export TOG and VOC
tog_or_voc_missing: a column tog or voc, or both
tog_and_voc_units_differ: one unit for both; convert the values of one
unit_in_one_heading: the unit in both headings
mobile6_without_names: >-
  looks like MOBILE6 output without field names; run MOBILE6 with DAILY OUTPUT and WITH FIELDNAMES
mobile6_form_not_read: >-
  is MOBILE6's {{ form }} output, which is not read; run MOBILE6 with DAILY OUTPUT and WITH
  FIELDNAMES
mobile6_row_repeated: the output of one deck, each row once; it is repeated
mobile6_without_hydrocarbons: has no hydrocarbons (POL 1); list HC under POLLUTANTS
skipped_other_than_hydrocarbons:
  note: >-
    skipped {{ rows | count("row") }} of pollutants other than hydrocarbons
rates_lack_roads: >-
  {{ rates | count("rate") }} lack some of their roads; give the whole output, as MOBILE6 wrote it
deck_year_differs: >-
  AGE + MYR gives calendar year {{ year }} in run {{ run }}, scenario {{ scenario }}, where the deck
  has {{ deck_year }}; this deck did not make this output
mobile6_needs_deck: is MOBILE6 output, so FUELS must be the deck that made it
deck_lacks_scenario: the deck has no {{ scenarios | some }}
mobile6_other_measure: >-
  {{ scenarios | some }}: allowed: EXPRESS HC AS TOG or VOC
skipped_other_measure:
  note: >-
    skipped scenarios in neither TOG nor VOC: {{ scenarios | some }}
formulation_repeated: each formulation once; it is given twice with different values
formulation_missing: a formulation that {{ formulations }} holds; it is missing
ethanol_missing: ethanol in this {{ description }} (fuelSubtypeID {{ subtype }})
no_gasoline: has no gasoline, which is fuelSubtypeID 10 to 19
skipped_other_fuels:
  note: skipped {{ rows | count("row") }} of fuels other than gasoline
oxygenate_column_absent:
  note: has no column for {{ columns | some }}, so none is assumed
moves_activity: >-
  is MOVES's activity; from movesoutput, export VOC (MOVES pollutant 87) or TOG (86)
orl_kind_not_read: >-
  is {{ kind }}, which is not read; export VOC (MOVES pollutant 87) or TOG (86) as on-road ORL
not_for_apply: >-
  this is {{ format }}, and --apply takes the table that `mobiletox template inventory` shows
wrong_kind_of_file: >-
  this is {{ format }}, and {{ reader.with_options(expected) }} was expected; give it as
  {{ reader.with_options(argument) }}{{ ". Are the two swapped?" if swapped }}
several_header_years: >-
  has #YEAR {{ years | some }}; give each year's rows as a file
deck_numbers: >-
  {{ numbers | count("number") }}
deck_choice: >-
  {% for number, meaning in meanings.items() %}{{ number }}
  ({{ meaning }}){{ " or " if not loop.last }}{% endfor %}
ff10_by_headings:
  note: >-
    {{ heading }} is out of its place in FF10, so the fields are read by the file's own headings
ff10_headings: the fields in FF10's order, or headings that include {{ needed | join(", ") }}
format_not_read: >-
  is {{ format }}, which is not read; allowed: FF10, ORL, an NEI county file, MOVES's movesoutput, or
  a table of TOG and VOC
moves_amount_heading: >-
  looks like MOVES output, whose amount must be one column headed emissionQuant; it has
  {{ headings | map("show") | some(25) }}
formulation_needs_supply: >-
  is MOVES's FuelFormulation, which says nothing of where and when each fuel is sold; give FuelSupply
  as --supply, or --season to take each formulation as a fuel
ff10_fields: >-
  {{ fewest }} to {{ most }} fields, up to ann_value at least
gspro_fields: >-
  six fields: profile, pollutant, species, split factor, divisor and mass fraction
hap_fields: >-
  number, name, EXH or EVAP, class, first and last model year, RATIOTOG, RATIOVOC, RATIOPM or BEF,
  value and deterioration
orl_fields: county, SCC, pollutant, tons a year, and perhaps tons an average day
skipped_repeated_rows:
  note: skipped {{ rows | count("repeated row") }}
skipped_dummy_rows:
  note: skipped {{ rows | count("dummy row") }}
