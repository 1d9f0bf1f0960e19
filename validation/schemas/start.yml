# The tables to start from. They hold published fuels only, and are the same in every copy of a
# release. The build runs "rows" in DuckDB, with the tables under "inputs" filled by their queries.
contents:
  kind: built
  about: One row per table and view of the release, with its role and its method. Those with the role start answer most questions.
  columns: name kind role method description
  key: [name]
  search: [name, method, description]
  override:
    name: {about: Name of the table or view}
    kind: {type: text, about: Whether it holds rows or computes them, values: [table, view]}
    role:
      about: >-
        start, a table to start from; printed in a report; constant of a model; input, for your own rows;
        result; evidence of where numbers come from; or step of a calculation
      values: [start, printed, constant, input, result, evidence, step]
    method: {about: The method that it belongs to, values: null}
published_ratio:
  kind: built
  about: >-
    One row per published fuel, process, technology and toxic, with grams of benzene, butadiene,
    formaldehyde, acetaldehyde, acrolein or MTBE per gram of hydrocarbons. It equals "mobiletox ratios".
  columns: fuel season process technology pollutant basis ratio off_cycle_factor extrapolated
  key: [fuel, season, process, technology, pollutant]
  override:
    ratio: {max: null}
    pollutant: &toxic {about: "The toxic: benzene, butadiene, formaldehyde, acetaldehyde, acrolein or mtbe"}
  inputs: {fuel: select * from named_fuel}
  rows: select * from toxic_ratio
published_toxic:
  kind: built
  about: >-
    One row per published fuel, year from 1990 to 2050 and toxic, with the default fleet's mg/mi of benzene,
    butadiene, formaldehyde, acetaldehyde, acrolein or MTBE. It equals "mobiletox toxics --year". A fuel keeps
    its own sulfur in every year; for a trend, read area_toxic.
  columns: fuel season calendar_year pollutant mg_per_mi extrapolated
  key: [fuel, season, calendar_year, pollutant]
  override: {pollutant: *toxic}
  inputs:
    fuel: select * from named_fuel
    extra_fuel_year: select fuel, season, calendar_year from named_fuel cross join (select distinct calendar_year from area_fuel)
  rows: '{{ query("fleet_total", chosen=[]) }}'
area_toxic:
  kind: built
  about: >-
    One row per area, season, year from 1990 to 2050 and toxic, with the default fleet's mg/mi of benzene,
    butadiene, formaldehyde, acetaldehyde, acrolein or MTBE. Each year has the area's latest fuel, and from
    2004 no more sulfur than that year's default.
  columns: area season calendar_year fuel sulfur_ppm pollutant mg_per_mi extrapolated
  key: [area, season, calendar_year, pollutant]
  indexes: [[fuel]]
  override: {pollutant: *toxic, area: {references: null}}
  inputs:
    fuel: &area_fuels select distinct * exclude (fuel, calendar_year), fuel_key as fuel from area_fuel
    extra_fuel_year: select fuel_key as fuel, season, calendar_year from area_fuel
  rows: '{{ query("area_total", chosen=[]) }}'
area_toxic_part:
  kind: built
  about: >-
    One row per area, season, fifth year, class, process and toxic, with area_toxic's benzene and other toxics
    split up. mg_per_mi is per mile of the class; fleet_mg_per_mi is per mile of the whole fleet, and adds up.
  columns: area season calendar_year fuel sulfur_ppm fleet_class process pollutant mg_per_mi extrapolated fleet_mg_per_mi
  key: [area, season, calendar_year, fleet_class, process, pollutant]
  override: {pollutant: *toxic, area: {references: null}}
  inputs:
    fuel: *area_fuels
    extra_fuel_year: select fuel_key as fuel, season, calendar_year from area_fuel where calendar_year % 5 = 0
  rows: '{{ query("area_total", chosen=["fleet_class", "process"]) }}'
