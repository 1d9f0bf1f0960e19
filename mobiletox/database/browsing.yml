# What Datasette offers beside the descriptions. Views that compute have no facets, as each
# facet would compute the view again.
facets:
  contents: [role, method]
  published_ratio: [season, pollutant]
  published_toxic: [season, pollutant]
  area_toxic: [area, season, pollutant]
  area_toxic_part: [area, season, pollutant]
  fuel: [season]
  erratum: [report, status]
  coverage: [report, status]
  catalog: [report]
  epa_appendix_fuel: [year, season, area_name]
  epa_exhaust_equation: [pollutant, technology]
  mobile6_complex_coefficient: [pollutant, technology]
  mobile6_high_emitter_share: [vehicle_class, season]
  mobile6_fuel_economy: [vehicle_class]
  stored_toxic_ratio: [season, process, technology, pollutant]
  stored_model_year_factor: [scenario, season]
  validation_result: [verdict, check_name]
  vehicle_class: [fuel_type, vehicle_group]

# The page /tables lists these after the tables to start from.
main_results: [fuel, fleet_toxic, toxic_ratio, toxic_total, inventory_toxic, ethanol_factor, speciation_compound, default_rate]

queries:
  toxics_of_a_fuel_and_year:
    title: How many mg/mi does the default fleet emit on one fuel, in one year?
    description: >
      Type a name from fuel or named_fuel, and a year from 1990 to 2050; blank means atlanta-2007 and 2007.
      Any other value gives no row. These are MOBILE6.2's national defaults, and no local inventory.
    params: [fuel, year]
    hide_sql: true
    sql: |
      {% set asked_fuel %}
      select * from (
      {{ shaped_as("fuel", "main.fuel", columns_of("fuel") | map("first") | list) }}
      union all
      {{ shaped_as("fuel", "named_fuel where fuel not in (select fuel from main.fuel)", named_fuel_columns) }}
      )
      where fuel = coalesce(nullif(trim(:fuel), ''), 'atlanta-2007')
      {% endset %}
      {% set asked_year %}
      select distinct fuel, season, year as calendar_year
      from fuel cross join year
      where year = coalesce(nullif(trim(:year), ''), 2007)
      {% endset %}
      {{ inline_query("fleet_amount", {"by_part": false}, fuel=asked_fuel, fuel_year=asked_year) }}
      order by season, pollutant
  ratios_of_a_fuel:
    title: What are one fuel's toxic ratios?
    description: Type a name from the table fuel; blank means atlanta-2007.
    sql: |
      select * from toxic_ratio
      where fuel = coalesce(nullif(:fuel, ''), 'atlanta-2007')
      order by season, process, technology, pollutant
  ratios_of_a_vehicle:
    title: Which ratios apply to one class's exhaust, by model year?
    description: For a fuel in fuel_year; blank means atlanta-2007 and LDGV. Toxic = TOG * ratio_to_tog + VOC * ratio_to_voc.
    sql: |
      select season, model_year, pollutant, ratio_to_tog, ratio_to_voc, extrapolated
      from fleet_ratio
      where fuel = coalesce(nullif(:fuel, ''), 'atlanta-2007')
        and vehicle_class = coalesce(nullif(:vehicle_class, ''), 'LDGV')
        and process = 'exhaust'
      order by season, pollutant, model_year
  highest_benzene:
    title: Which fuels put the most benzene into modern cars' exhaust?
    description: Joins ratios to the fuels' properties, by fuel and season.
    sql: |
      select fuel, season, benzene_vol_pct, aromatics_vol_pct, ratio
      from toxic_ratio join fuel using (fuel, season)
      where technology = 'tech_1' and pollutant = 'benzene'
      order by ratio desc limit 20
  benzene_by_year:
    title: How did summer fuel benzene change in each area?
    description: published_fuel has the area and year of each fuel name.
    sql: |
      select area,
        max(case when year = 1990 then benzene_vol_pct end) as in_1990,
        max(case when year = 1996 then benzene_vol_pct end) as in_1996,
        max(case when year = 2007 then benzene_vol_pct end) as in_2007
      from published_fuel where season = 'summer'
      group by area order by area
  aldehydes_by_oxygenate:
    title: Does ethanol raise acetaldehyde, and MTBE formaldehyde?
    description: Means over the published fuels. blend_ratio has each blend before they are weighted.
    sql: |
      select blend, count(*) as blends,
        avg(acetaldehyde_ratio) as acetaldehyde, avg(formaldehyde_ratio) as formaldehyde
      from blend_ratio where technology = 'tech_1' group by blend
  terms_of_a_ratio:
    title: Which properties move a fuel's exhaust benzene most?
    description: The Complex Model's terms for tech_1; blank means atlanta-2007.
    sql: |
      select season, blend, term, coefficient, change, contribution
      from complex_term
      where fuel = coalesce(nullif(:fuel, ''), 'atlanta-2007')
        and technology = 'tech_1' and pollutant = 'benzene'
      order by season, blend, abs(contribution) desc
  extrapolated_fuels:
    title: Which fuels lie outside what MOBILE6.2 accepts?
    description: Their results carry extrapolated = 1.
    sql: select * from fuel_extrapolation order by fuel, season
  atlanta_by_class:
    title: Which classes emit Atlanta's benzene?
    description: Rates in g/mi times miles, from the example in the table hydrocarbons.
    sql: |
      select vehicle_class, sum(emissions * vmt) as benzene_g
      from hydrocarbon_emission where pollutant = 'benzene'
      group by vehicle_class order by benzene_g desc
  car_technologies:
    title: Which technologies make up cars of each model year?
    description: The weights behind fleet_ratio, for the years in fleet_year.
    sql: |
      select calendar_year, model_year, three_way_weight, high_emitter_weight,
        ldg_oxcat_weight, ldg_noncat_weight
      from technology_mix where vehicle_class = 'LDGV' and season = 'summer'
      order by calendar_year, model_year
  ethanol_factors_of_a_fuel:
    title: How would E10, E15 and E20 change a MOVES2010a inventory?
    description: Light duty of model year 2010; blank means atlanta-2007. Not for later MOVES.
    sql: |
      select * from model_year_factor
      where fuel = coalesce(nullif(:fuel, ''), 'atlanta-2007') and model_year = 2010
      order by season, scenario
  e15_profiles:
    title: Which SPECIATE profiles make up E15 emissions of cars?
    description: Joins the weights to the list of profiles.
    sql: |
      select season, process, profile, description, weight
      from profile_weight join crc_profile using (profile)
      where scenario = 'e15' and vehicle_class = 'LDGV'
      order by season, process, profile
  largest_compounds:
    title: Which compounds make up most of a profile?
    description: Type a code from speciate_profile; blank means 8757, Tier 2 exhaust on E10.
    sql: |
      select profile, compound, cas, weight_pct, is_voc, is_hap
      from profile_compound where profile = coalesce(nullif(lower(trim(:profile)), ''), '8757')
      order by weight_pct desc limit 20
  compound_by_blend:
    title: How does one compound change from E0 to E20?
    description: >
      Its weight percent in each blend's profiles. Type a CAS number, or a name or part of one; blank
      means toluene. A cell is empty where the CRC report has no profile for the blend.
    sql: |
      with sought as (select lower(coalesce(nullif(trim(:compound), ''), 'toluene')) as text),
      matched as (
        select species_id, name, rank() over (
          order by text = lower(name) or lower(name) like text || ' (or %' or lower(name) like '%(or ' || text || ')' desc
        ) as place
        from speciate_compound cross join sought
        where instr(lower(name), text) or instr('; ' || cas || ';', '; ' || text || ';')
      ),
      held as (
        select name, profile_use, ethanol_blend, sum(weight * coalesce(weight_pct, 0)) as weight_pct
        from matched cross join blend_profile left join profile_compound using (profile, species_id)
        where place = 1 group by name, profile_use, ethanol_blend
      )
      select name as compound, profile_use,
      {% for blend in ["e0", "e10", "e15", "e20"] %}
        max(case ethanol_blend when '{{ blend }}' then weight_pct end) as {{ blend }}_weight_pct{{ "," if not loop.last }}
      {% endfor %}
      from held group by name, profile_use
  haps_of_a_mix:
    title: Which HAPs does a mix of profiles hold?
    description: Blank means e15, summer, LDGV and exhaust. A profile's benzene does not follow your fuel's.
    sql: |
      select fuel, compound, cas, weight_pct from speciation_compound
      where is_hap = 1
        and scenario = coalesce(nullif(lower(:scenario), ''), 'e15')
        and season = coalesce(nullif(lower(:season), ''), 'summer')
        and vehicle_class = coalesce(nullif(upper(:vehicle_class), ''), 'LDGV')
        and process = coalesce(nullif(lower(:process), ''), 'exhaust')
      order by fuel, weight_pct desc
  wear_and_exhaust:
    title: When does brake and tire wear pass a car's exhaust PM10?
    description: Default rates in g/mi, by model year.
    sql: |
      select model_year, exhaust_pm_g_per_mi, brake_g_per_mi + tire_g_per_mi as wear_g_per_mi
      from vehicle_component where label = 'default' and vehicle_class = 'LDGV'
      order by model_year
  corrected_equations:
    title: Which vapor equations differ from their printing, and why?
    description: A corrected value stands beside the printed one, and points to its erratum.
    sql: |
      select pollutant, process, printed_per_oxygen_wt_pct, per_oxygen_wt_pct, evidence
      from epa_evaporative_equation join erratum using (erratum)
  absent_from_the_database:
    title: What do the reports hold that this database does not?
    description: From the view coverage.
    sql: select report, item, subject, note from coverage where status = 'absent'

# A form for each small formula.
calculations:
  calculate_co2:
    title: CO2 by the 2002 and 2004 equations
    view: co2_rate
    input: co2_input
  calculate_mpg_from_exhaust:
    title: Fuel economy from exhaust carbon
    view: carbon_balance_mpg
    input: carbon_balance_input
  calculate_combined_mpg:
    title: Combined fuel economy, 55/45
    view: combined_mpg
    input: combined_mpg_input
  calculate_truck_mpg:
    title: Fuel economy of lighter and heavier trucks
    view: truck_mpg
    input: truck_mpg_input
  calculate_natural_gas_blend:
    title: Rate of a fleet that is partly natural gas
    view: natural_gas_blend
    input: natural_gas_blend_input
  calculate_ftp_split:
    title: Running and start parts of a natural gas FTP rate
    view: ftp_split
    input: ftp_split_input
