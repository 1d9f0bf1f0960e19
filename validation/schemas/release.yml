# Tables that the build fills. Those with a seed keep a view's rows, for speed and for a SQLite
# without exp(). Each build computes them anew, with the user's own fuels. A column with TOXIC in its
# name stands once for each toxic.
release:
  kind: built
  about: One row, which identifies this database.
  columns: version format_version sources_sha256 formulas_sha256 release_date citation
validation_result:
  kind: built
  about: One row per check, or per printed value, of the validation suite that this database passed.
  columns: check_name subject source compared expected computed tolerance? verdict engines? erratum? evidence_kind?
  identity: [check_name, subject]
column_description:
  kind: built
  about: One row per column of each table and view, with its unit and meaning.
  columns: table_name column_name type unit? description
  key: [table_name, column_name]
  search: [table_name, column_name, unit, description]
  override: {type: {type: text, about: "text, integer or number"}, column_name: {about: The column}}
shipped_row:
  kind: built
  about: One row per table or view of the release, and per row that it put into an editable table, so that a rebuild can tell yours apart.
  columns: table_name digest
stored_blend_ratio:
  kind: built
  about: One row per fuel, blend and exhaust technology; blend_ratio as it stood at the build.
  columns: fuel season blend share? technology voc_mg_per_mi? TOXIC_ratio?
  identity: [fuel, season, blend, technology]
  seed: |
    select fuel, season, blend, share, technology, voc_mg_per_mi
    {% for toxic in toxics %}, {{ toxic ~ "_ratio" if toxic in fitted_toxics else "null" }}{% endfor %}

    from computed_blend_ratio order by fuel, season, blend, technology
stored_toxic_ratio:
  kind: built
  about: One row per fuel, process, technology and toxic; toxic_ratio as it stood at the build.
  columns: fuel season process technology pollutant basis ratio? off_cycle_factor extrapolated
  identity: [fuel, season, process, technology, pollutant]
  indexes: [[fuel, season]]
  seed: select * from toxic_ratio order by 1, 2, 3, 4, 5
  override: {ratio: {max: null}}
stored_model_year_factor:
  kind: built
  about: One row per scenario, fuel and model year; model_year_factor as it stood at the build.
  columns: >
    scenario fuel season model_year tog_factor? voc_factor? co_factor? nox_factor? pm_factor?
    permeation_factor? exhaust_extrapolated permeation_extrapolated
  identity: [scenario, fuel, season, model_year]
  seed: select * from model_year_factor order by 1, 2, 3, 4
stored_toxic_total:
  kind: built
  about: One row per total and pollutant; toxic_total as it stood at the build.
  columns: total_key pollutant emissions? mg_per_mi?
  identity: [total_key, pollutant]
  seed: select * from toxic_total order by 1, 2
stored_fleet_toxic:
  kind: built
  about: One row per fuel, year and toxic; fleet_toxic as it stood at the build, and for each published fuel in its own year.
  columns: fuel season calendar_year pollutant mg_per_mi? extrapolated
  identity: [fuel, season, calendar_year, pollutant]
  indexes: [[fuel, season]]
  seed: |
    {% set own_years %}
    select fuel, season, year as calendar_year from published_fuel inner join fuel using (fuel, season)
    union
    select * from main.fuel_year
    {% endset %}
    {{ inline_query("fleet_amount", {"by_part": false}, fuel_year=own_years) }}
    order by 1, 2, 3, 4
stored_fleet_toxic_part:
  kind: built
  about: One row per fuel, year, class, process and toxic; fleet_toxic_part as it stood at the build, for the first 150 names in fuel.
  columns: fuel season calendar_year fleet_class process pollutant mg_per_mi? extrapolated fleet_mg_per_mi?
  identity: [fuel, season, calendar_year, fleet_class, process, pollutant]
  indexes: [[fuel]]
  seed: |
    {{ inline_query("fleet_amount", {"by_part": true}, fuel=fuels_with_parts) }}
    order by 1, 2, 3, 4, 5, 6
stored_crosscheck_ratio:
  kind: built
  about: One row per fuel, year, class, model year and toxic; crosscheck_ratio as it stood at the build, for the first 150 names in fuel.
  columns: fuel season calendar_year vehicle_class model_year pollutant mobile6_ratio? moves5_ratio? extrapolated
  identity: [fuel, season, calendar_year, vehicle_class, model_year, pollutant]
  indexes: [[fuel]]
  seed: |
    {{ inline_query("crosscheck", {}, fuel=fuels_with_parts) }}
    order by 1, 2, 3, 4, 5, 6
unchanged_fuel:
  kind: built
  about: One row per name in fuel whose stored results still hold. Triggers delete a row when that fuel, or a table that its results rest on, is edited.
  columns: fuel has_parts trigger_count
  key: [fuel]
example_hydrocarbons:
  kind: built
  about: One row per row of the Atlanta example as it ships in hydrocarbons, so that the views can tell it from your rows.
  columns: row_id fuel season calendar_year vehicle_class model_year process tog? voc? vmt? pm? odometer_mi? place?
  key: [row_id]
