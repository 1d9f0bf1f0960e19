# Tables that users fill: from files for a command, or with SQL in the database. "seed" gives
# the rows that a release ships with. "internal" columns are never read from a file. "identity"
# names a row as a key does, but rows with a market_share may repeat it. "only_in_files" columns
# fill another table, as a new column would break the inserts that users have saved.
fuel:
  kind: input
  about: One row per gasoline and season, or per grade where market_share is given. Insert your own and every view shows it.
  columns: >
    fuel season rvp_psi aromatics_vol_pct olefins_vol_pct benzene_vol_pct e200_pct? e300_pct? t50_f?
    t90_f? mtbe_vol_pct? etbe_vol_pct? ethanol_vol_pct? tame_vol_pct? mtbe_share? etbe_share?
    ethanol_share? tame_share? market_share? sulfur_ppm? min_temp_f? max_temp_f? rvp_waiver?
  identity: [fuel, season]
  seed: select * from published_fuel order by fuel, season
  rules: &gasoline
    - column: benzene_vol_pct
      holds: benzene_vol_pct <= aromatics_vol_pct
      allowed: no more than aromatics_vol_pct, which includes benzene
    - column: aromatics_vol_pct
      holds: aromatics_vol_pct = 0 or aromatics_vol_pct >= 1
      allowed: a percent such as 27, not a fraction such as 0.27
    - column: e200_pct
      holds: e200_pct > 1 or (e200_pct = 0 and t50_f is not null)
      allowed: a percent such as 48, not a fraction such as 0.48
    - column: e300_pct
      holds: e300_pct > 1
      allowed: a percent such as 83, not a fraction such as 0.83
    - {column: e200_pct, holds: e200_pct <= e300_pct, allowed: no more than e300_pct}
    - {column: t50_f, holds: t50_f <= t90_f, allowed: no more than t90_f}
    - {column: e200_pct, holds: e200_pct is not null or t50_f is not null, allowed: a number in e200_pct or t50_f}
    - {column: e300_pct, holds: e300_pct is not null or t90_f is not null, allowed: a number in e300_pct or t90_f}
    - {column: min_temp_f, holds: min_temp_f <= max_temp_f, allowed: no more than max_temp_f}
    - column: min_temp_f
      holds: (min_temp_f is null) = (max_temp_f is null)
      allowed: both min_temp_f and max_temp_f, or neither
    - column: ethanol_share
      holds: >
        coalesce(mtbe_share, 0) + coalesce(etbe_share, 0) + coalesce(ethanol_share, 0)
        + coalesce(tame_share, 0) <= 1.000001
      allowed: mtbe_share, etbe_share, ethanol_share and tame_share that sum to at most 1
    - {column: mtbe_share, holds: mtbe_share = 0 or mtbe_vol_pct is not null, allowed: a share only beside an mtbe_vol_pct}
    - {column: etbe_share, holds: etbe_share = 0 or etbe_vol_pct is not null, allowed: a share only beside an etbe_vol_pct}
    - {column: ethanol_share, holds: ethanol_share = 0 or ethanol_vol_pct is not null, allowed: a share only beside an ethanol_vol_pct}
    - {column: tame_share, holds: tame_share = 0 or tame_vol_pct is not null, allowed: a share only beside a tame_vol_pct}
    - column: ethanol_share
      holds: >
        not (
        (coalesce(mtbe_vol_pct, 0) > 0 and mtbe_share is null)
        or (coalesce(etbe_vol_pct, 0) > 0 and etbe_share is null)
        or (coalesce(ethanol_vol_pct, 0) > 0 and ethanol_share is null)
        or (coalesce(tame_vol_pct, 0) > 0 and tame_share is null))
        or coalesce(mtbe_vol_pct * mtbe_share, 0) + coalesce(etbe_vol_pct * etbe_share, 0)
        + coalesce(ethanol_vol_pct * ethanol_share, 0) + coalesce(tame_vol_pct * tame_share, 0) = 0
      allowed: a share for every oxygenate in the row (mtbe_share, etbe_share, ethanol_share, tame_share), or for none

ethanol_scenario:
  kind: input
  about: One row per scenario gasoline and season. The column fuel holds the scenario's name.
  columns: >
    fuel season rvp_psi aromatics_vol_pct olefins_vol_pct benzene_vol_pct? e200_pct? e300_pct? t50_f?
    t90_f? mtbe_vol_pct? etbe_vol_pct? ethanol_vol_pct? tame_vol_pct? mtbe_share? etbe_share?
    ethanol_share? tame_share? market_share? sulfur_ppm? min_temp_f? max_temp_f? rvp_waiver?
  identity: [fuel, season]
  seed: select scenario as fuel, * from crc_scenario_gasoline
  override: {fuel: {aliases: [fuel name, scenario, gasoline, fuel id, name, area, area name, fips, county, county id, city, region]}}
  rules: *gasoline

ethanol_case:
  kind: input
  about: One row per scenario that the ethanol views compute, with its calendar year.
  columns: scenario scenario_fuel calendar_year
  key: [scenario]
  override: {calendar_year: {min: 2001}}
  seed: >
    select 'none' as scenario, 'own' as scenario_fuel, 2020 as calendar_year
    union select scenario, 'named', 2020 from crc_scenario_gasoline

fleet_year:
  kind: input
  about: One row per calendar year that the fleet views cover. The default fleet has the years 1990 to 2050.
  columns: calendar_year oldest_model_year?
  key: [calendar_year]
  seed: select 2007 as calendar_year
  rules:
    - {column: oldest_model_year, holds: oldest_model_year <= calendar_year, allowed: no later than the calendar year}

extra_fuel_year:
  kind: input
  about: One row per fuel and calendar year that the fleet views cover beyond those of fleet_year, such as a published fuel of 1990 in the fleet of 2020.
  columns: fuel season calendar_year
  key: [fuel, season, calendar_year]

stage_ii:
  kind: input
  about: One row per fuel with vapor recovery at the pump, for refueling_rate; one row without a fuel holds for all others. The default fleet has none.
  columns: stage_ii_start stage_ii_phase_in stage_ii_efficiency stage_ii_heavy_efficiency? fuel?
  key: [fuel]

hydrocarbons:
  kind: input
  about: One row per hydrocarbon rate or amount. It ships with MOBILE6.2's rates for Atlanta in July 2007, in g/mi. The published fuel has no temperatures, so its toxics differ slightly from the Atlanta example's.
  columns: row_id fuel season calendar_year vehicle_class model_year process tog? voc? vmt? pm? odometer_mi? place?
  key: [row_id]
  internal: [row_id, place]
  override: {process: {references: process}}
  seed: select 'summer' as season, * from atlanta_hydrocarbons

hydrocarbon_option:
  kind: input
  about: At most one row, with the VOC per TOG that fills in whichever of the two a row of hydrocarbons lacks.
  columns: voc_per_tog

hap:
  kind: input
  about: One row per additional pollutant, kind of emission, class and span of model years.
  columns: >
    row_id pollutant emission_type vehicle_class first_model_year last_model_year basis value
    deterioration_mg_per_mi_per_10k_mi?
  only_in_files: inventory_code?
  key: [row_id]
  internal: [row_id]
  override:
    inventory_code: {aliases: [ff10 code, pollutant code, poll, code, cas, cas number]}
    emission_type:
      values: [exhaust, evaporative]
      synonyms: {exh: exhaust, evap: evaporative}
      aliases: [process, type]
    basis:
      about: What the value multiplies, or rate for an exhaust rate
      values: [tog, voc, pm, rate]
      synonyms: {ratiotog: tog, ratiovoc: voc, ratiopm: pm, bef: rate}
      aliases: [kind]
    value: {about: The ratio or the zero-mile rate, unit: mg/g or mg/mi, min: 0}
    deterioration_mg_per_mi_per_10k_mi: {aliases: [deterioration]}
  rules:
    - {column: last_model_year, holds: first_model_year <= last_model_year, allowed: no earlier than first_model_year}
    - column: basis
      holds: emission_type = 'exhaust' or basis in ('tog', 'voc')
      allowed: tog or voc for evaporative emissions, which have neither PM nor a rate
    - {column: value, holds: basis = 'rate' or value <= 1000, allowed: a ratio of at most 1000 mg per g}
    - column: deterioration_mg_per_mi_per_10k_mi
      holds: basis = 'rate' or deterioration_mg_per_mi_per_10k_mi = 0
      allowed: deterioration only for a rate

hap_code:
  kind: input
  about: One row per additional pollutant that has a code in inventories. The inventory's own figure under that code then stands beside the result.
  columns: pollutant inventory_code
  key: [pollutant]

moves_inventory:
  kind: input
  about: One row per amount in a MOVES2010a inventory that is to be adjusted.
  columns: row_id fuel season vehicle_class model_year? process pollutant emissions
  key: [row_id]
  internal: [row_id]
  override:
    vehicle_class: {references: null}
    model_year: {min: -9}
    pollutant: {aliases: [pollutant name]}
  rules:
    - {column: model_year, holds: model_year = -9 or model_year >= 1900, allowed: "a year from 1900, or -9 or empty for all years"}

gspro:
  kind: input
  about: One row per profile, pollutant and species of a SMOKE GSPRO file, loaded with "mobiletox build --gspro".
  columns: profile pollutant species split_factor divisor mass_fraction
  key: [profile, pollutant, species]
  override: &gspro
    divisor: {about: What the split factor is divided by, unit: g/mol, above: 0}
    mass_fraction: {max: null}
  rules:
    - {column: profile, holds: length(profile) <= 10, allowed: a code of at most 10 characters}

vehicle:
  kind: input
  about: One row per kind of vehicle whose PM, SO2, NH3 and CO2 are computed. Empty columns take their defaults.
  columns: >
    row_id label? vehicle_class model_year sulfur_ppm technology? mpg? speed_mph? size_um?
    catalyst_removed_share? lead_g_per_gal? leaded? calendar_year? natural_gas_share?
    diesel_pm_g_per_mi? base_sulfur_ppm? deterioration_g_per_mi_per_10k_mi?
    second_deterioration_g_per_mi_per_10k_mi? second_deterioration_start_mi? odometer_mi?
    zero_emission_share? use_part5?
  key: [row_id]
  internal: [row_id, label]
  override: {technology: {references: catalyst_technology}}
  seed: select 'default' as label, * from default_vehicle order by vehicle_class, model_year
  rules:
    - column: size_um
      holds: (size_um >= 1 and size_um <= 10) or size_um = 30
      allowed: a size from 1 to 10 um, or 30 for all particles
    - column: zero_emission_share
      holds: zero_emission_share + natural_gas_share <= 1.000001
      allowed: zero_emission_share and natural_gas_share that sum to at most 1
    - column: odometer_mi
      holds: >
        odometer_mi is not null or coalesce(deterioration_g_per_mi_per_10k_mi, 0)
        + coalesce(second_deterioration_g_per_mi_per_10k_mi, 0) = 0
      allowed: a mileage, which the deterioration rate needs
    - column: second_deterioration_start_mi
      holds: coalesce(second_deterioration_g_per_mi_per_10k_mi, 0) = 0 or second_deterioration_start_mi is not null
      allowed: the mileage from which the second deterioration rate applies
    - column: second_deterioration_g_per_mi_per_10k_mi
      holds: coalesce(second_deterioration_start_mi, 0) = 0 or second_deterioration_g_per_mi_per_10k_mi is not null
      allowed: the rate that applies from second_deterioration_start_mi

refueling_study:
  kind: input
  about: One row per measurement of benzene at the pump, with three MOBILE6.2 runs for its city.
  columns: row_id study city run_1_mg_per_mi run_2_mg_per_mi run_3_mg_per_mi measured_mean? measured_maximum?
  key: [row_id]
  internal: [row_id]
  seed: select * from published_refueling_study order by row_id
  rules:
    - column: measured_mean
      holds: measured_mean is not null or measured_maximum is not null
      allowed: a number in measured_mean or measured_maximum
    - {column: measured_mean, holds: measured_mean <= measured_maximum, allowed: no more than measured_maximum}

co2_input:
  kind: input
  about: One row per vehicle whose CO2 is wanted. It ships with the NCHRP report's example.
  columns: fuel_type mpg hc_g_per_mi co_g_per_mi
  seed: select 'gasoline' as fuel_type, 20 as mpg, 0.5 as hc_g_per_mi, 5 as co_g_per_mi

carbon_balance_input:
  kind: input
  about: One row per gasoline vehicle whose fuel economy is wanted. It ships with the NCHRP report's example.
  columns: hc_g_per_mi co_g_per_mi co2_g_per_mi
  seed: select 0.5 as hc_g_per_mi, 5 as co_g_per_mi, 434 as co2_g_per_mi

combined_mpg_input:
  kind: input
  about: One row per vehicle whose combined fuel economy is wanted. It ships with an invented example.
  columns: city_mpg highway_mpg
  seed: select 20 as city_mpg, 30 as highway_mpg

truck_mpg_input:
  kind: input
  about: One row per fleet of light trucks to split. It ships with the NCHRP report's example.
  columns: all_trucks_mpg
  seed: select 17.2 as all_trucks_mpg

natural_gas_blend_input:
  kind: input
  about: One row per fleet that is partly natural gas. It ships with high emitters' CO at an invented share.
  columns: conventional_g_per_mi natural_gas_g_per_mi natural_gas_share
  seed: >
    select gasoline_g_per_mi as conventional_g_per_mi, natural_gas_g_per_mi, 0.1 as natural_gas_share
    from nchrp_natural_gas_high_emitter where pollutant = 'co'

ftp_split_input:
  kind: input
  about: One row per FTP rate to split. It ships with the NCHRP report's taxis at an invented mileage.
  columns: pollutant zero_mile_g_per_mi deterioration_g_per_mi_per_10k_mi odometer_mi
  override: {pollutant: {references: nchrp_ftp_split}}
  seed: select *, 50000 as odometer_mi from nchrp_natural_gas_taxi
