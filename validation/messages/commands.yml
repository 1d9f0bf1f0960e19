# The other commands.
crc_layout_with_apply: >-
  --layout crc writes factors, so it cannot go with --apply
crc_layout_with_two_seasons: >-
  --layout crc has no field for the season; choose one with --season
missing_column: a column of this name{% if hint %} ({{ reader.with_options(hint) }}){% endif %}
no_fuel_matches: none of its fuels, such as {{ fuel | show }}, is in FUELS
rows_without_factor:
  note: >-
    {{ rows | count("row") }} passed unchanged, with no factor for their
    {{ "class, model year, process and pollutant" if column == "model_year" else column }}, such as
    {{ example | show }}
no_such_scenario: >-
  --scenario: {{ given }}: no such file; allowed: {{ printed | some }} or a file
scenario_lacks_season: a fuel for which the scenario has a {{ season }} gasoline
factors_for_moves2010a:
  note: >-
    these factors hold only for inventories from MOVES2010a, not from a later MOVES
crosscheck_is_not_moves:
  note: this compares ratios of running exhaust only, and is not MOVES
moves_lacks_diesel:
  note: >-
    of diesels, MOVES5's ratios are held for cars (LDDV) alone; the others are empty
moves_gives_no_voc: >-
  a fuel for which MOVES5's models give more NMOG than ethane; check T50 and aromatics
explain_needs_one_year: >-
  --year: explain traces one figure, so give one year
fleet_emits_none: the default fleet emits no {{ pollutant }} from {{ part }}
explain_needs_one_fuel: >-
  --fuel must name one fuel of FUELS: {{ fuels | map("show") | some }}
explain_needs_one_season: the fuel has both seasons; choose summer or winter with --season
fleet_class_needs_year: >-
  --fleet-class needs --year
repeat_temperatures:
  note: give `toxics` the same --season, --min-temp and --max-temp with this table
study_fuels_share_no_season: two fuels of one season; base_fuel and current_fuel share none
study_takes_winter:
  note: without a season, a fuel that has both takes winter
study_fuel_unknown: a {{ season }} fuel of --fuels, or a published one
study_fuel_without_benzene: >-
  {{ fuels | map("show") | some }} has no benzene to compare
study_runs_computed:
  note: >-
    the three runs are computed for MOBILE6.2's national default fleet, without Stage II
fuels_need_conditions: >-
  --fuels needs STUDIES with base_fuel, current_fuel, base_year and current_year
no_heavy_diesel_to_idle: idle PM exists only for heavy diesels, and it has none
skipped_without_idle:
  note: skipped {{ rows | count("row") }}, as only heavy diesels have idle PM
fleet_needs_year: >-
  --fleet needs --year, the calendar year
year_needs_fleet: >-
  --year and --oldest-model-year need --fleet
stage_ii_incomplete: >-
  Stage II needs its start, phase-in and efficiency; give
  {{ reader.with_options(options | join(" and ")) }} too
refueling_defaults:
  note: fuel economy and tampering are MOBILE6.2's national defaults of 2003
no_tog_to_speciate: >-
  holds {{ pollutants | some }} and no TOG, which the profiles split; speciation_voc has the TOG per
  VOC of each mix
skipped_other_than_tog:
  note: >-
    skipped {{ rows | count("row") }} of other pollutants than TOG: {{ pollutants | some }}
rows_without_profile:
  note: >-
    no profile for the {{ column }} of {{ rows | count("row") }}, such as {{ example | show }}; their
    TOG of {{ tog | number(".6g") }} is kept whole, without a compound or species
tog_without_profile:
  note: >-
    {{ tog | number(".6g") }} of the TOG of {{ total | number(".6g") }} has no profile, such as diesel's
    and crankcase gas; it is kept whole, without a compound or species
tog_needed_for_profiles: a number, as the profiles split TOG; or pass --voc-per-tog X
base_case_needs_fuels: the 2005 case needs FUELS, whose ethanol chooses each county's profiles
option_needs_base_case: >-
  {{ reader.with_options(option) }} chooses among FUELS, which only the 2005 case takes
option_needs_run: >-
  {{ reader.with_options(option) }} needs --apply with a table of TOG and VOC, or a MOVES, FF10, ORL
  or NEI inventory
no_county_in_regions: >-
  --regions: no county lies in the regions of FUELS, which are {{ places | some }}
regions_without_county:
  warning: >-
    --regions has no county for {{ places | some }}, whose fuels keep their names
several_fuels_a_county:
  note: >-
    the supply has several months or years of a season, so fuels are named county-year-month; keep one
    month of each season to get the county alone
scenario_or_profile_needed: >-
  give --scenario ({{ scenarios | join(", ") }}), or --profile like 8757
base_case_without_fuels:
  note: >-
    the 2005 case follows each fuel's ethanol; without FUELS, e0 and e10 are shown
profile_missing: >-
  profile {{ profiles | some(30) }} is missing for {{ pollutant }}; the scenario needs it
pollutant_lacks_profile:
  warning: >-
    {{ pollutant }} is left out wherever it needs profile {{ profiles | some }}
only_tog_profiles:
  note: >-
    --layout crc and --apply take TOG alone, so {{ pollutants | some }} is left out
mechanism_not_used:
  warning: >-
    --compounds takes the place of the species, so --mechanism is not used
gspro_has_no_voc:
  note: a GSPRO file has no VOC, so the factors come from the database's profiles
template_would_replace: exists and is not an untouched template; choose another name
moves_lacks_gasoline:
  note: >-
    MOVES5 takes no ether and at most 15 vol% ethanol, so its gasoline ratios are empty:
    {{ fuels | count("fuel") }}, such as {{ reader.fuel(fuel) }}
moves_needs_sulfur:
  note: >-
    without sulfur_ppm, MOVES5's ratios to model year 2000 are empty: {{ fuels | count("fuel") }},
    such as {{ reader.fuel(fuel) }}
moves_extrapolated:
  warning: >-
    MOVES5's ratios are extrapolated beyond its default gasolines: {{ fuels | count("fuel") }}, such
    as {{ reader.fuel(fuel) }}
factors_extrapolated:
  warning: >-
    extrapolated beyond the tested fuels (RVP, T90 or ethanol): {{ fuels | count("fuel") }}, such as
    {{ reader.fuel(fuel) }}
factors_ignore_sulfur:
  note: >-
    sulfur differs from the scenario's, which the factors leave out: {{ fuels | count("fuel") }}, such
    as {{ reader.fuel(fuel) }}
factors_ignore_ether:
  note: >-
    the part that holds an ether keeps an exhaust factor of 1: {{ fuels | count("fuel") }}, such as
    {{ reader.fuel(fuel) }}
diesel_without_pm:
  warning: >-
    vehicles in {{ rows | count("row") }} have no diesel_pm_g_per_mi, so their carbon and exhaust_pm
    are left out; --part5 gives them the rates of PART5, the model before MOBILE6
diesel_takes_part5:
  note: >-
    vehicles in {{ rows | count("row") }} take the diesel PM rates of PART5, not MOBILE6.2's
natural_gas_without_co2:
  note: >-
    vehicles in {{ rows | count("row") }} burn natural gas, for which there is no CO2 estimate
profile_is_one_fuel:
  note: >-
    a profile is one measured fuel, so its benzene does not follow yours{% if not reader.on_page %};
    `mobiletox toxics` gives the six toxics that do{% endif %}
mechanism_with_gspro: >-
  --mechanism cannot go with --gspro: both give split factors
profile_with_scenario: >-
  --profile cannot go with --scenario: one gives single profiles, the other their mixes
compounds_with_gspro: >-
  --compounds cannot go with --gspro: a GSPRO file holds only model species
profile_with_gspro: >-
  --profile cannot go with --gspro: single profiles come from the database, with --mechanism
fuels_only_for_base_case: FUELS serves only --scenario 2005; the 2020 cases hold for every county
layout_with_tables: >-
  --layout {{ layout }} cannot go with --compounds or --apply, which give tables
layout_needs_species: >-
  --layout {{ layout }} writes split factors, so it needs --mechanism or --gspro
layout_needs_scenario: >-
  --layout {{ layout }} writes mixes, so it needs --scenario
parts_needed: >-
  --profile and --apply need --mechanism NAME or --compounds
apply_with_several_profiles: >-
  --apply takes one --profile, or a --scenario
rows_without_fuel:
  warning: >-
    {{ rows | count("row") }} passed unchanged, as FUELS lacks their {{ column }}, such as {{ example | show }}
