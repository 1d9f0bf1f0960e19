printed_gasoline_carbon:
  source: NCHRP 2004, Table 3-1
  summary: Carbon of every gasoline class, at both ends of each span of model years
  inputs:
    printed: >
      with class (name, vehicle_class) as (values
        ('car', 'LDGV'), ('light', 'LDGT1'), ('light', 'LDGT2'), ('medium', 'LDGT3'), ('medium', 'LDGT4'),
        ('heavy', 'HDGV2b'), ('heavy', 'HDGV3'), ('heavy', 'HDGV4'), ('heavy', 'HDGV5'), ('heavy', 'HDGV6'),
        ('heavy', 'HDGV7'), ('heavy', 'HDGV8a'), ('heavy', 'HDGV8b'), ('heavy', 'HDGB'), ('cycle', 'MC')
      ), line (name, oldest, newest, with_lead, no_catalyst, no_air, air) as (values
        ('car', 1960, 1969, 0.193, 0.030, null, null), ('car', 1970, 1974, 0.068, 0.030, null, null),
        ('car', 1975, 1980, 0.030, 0.030, 0.0060, 0.0250), ('car', 1981, 2003, 0.017, 0.017, 0.0043, 0.0043),
        ('light', 1960, 1969, 0.193, 0.030, null, null), ('light', 1970, 1974, 0.068, 0.030, null, null),
        ('light', 1975, 1986, 0.030, 0.030, 0.0060, 0.0250), ('light', 1987, 2003, 0.017, 0.017, 0.0043, 0.0043),
        ('medium', 1960, 1978, 0.370, 0.054, null, null), ('medium', 1979, 1986, 0.068, 0.030, 0.0060, 0.0250),
        ('medium', 1987, 2003, 0.030, 0.017, 0.0043, 0.0043),
        ('heavy', 1960, 1986, 0.370, 0.054, 0.054, 0.054), ('heavy', 1987, 2006, 0.163, 0.054, 0.054, 0.054),
        ('cycle', 1960, 1978, 0.129, 0.129, null, null), ('cycle', 1979, 2020, 0.032, 0.032, null, null)
      ), kind (technology, leaded) as (values
        ('non_catalyst', 1), ('non_catalyst', 0), ('oxidation', 0), ('three_way_air', 0)
      ), cell as (
        select *, cast(case when leaded = 1 then with_lead when technology = 'non_catalyst' then no_catalyst
        when technology = 'oxidation' then no_air else air end as double) as expected
        from class inner join line using (name) cross join kind
      )
      select vehicle_class, oldest as model_year, technology, leaded, expected from cell where expected > 0
      union all select vehicle_class, newest, technology, leaded, expected from cell where expected > 0
    vehicle: select *, 30 as size_um, 30 as sulfur_ppm from printed
  compare: >
    select vehicle_class || ' ' || cast(model_year as text) || ' ' || technology as subject, expected,
    carbon_g_per_mi as computed, 1e-12 as tolerance
    from printed inner join vehicle using (vehicle_class, model_year, technology, leaded)
    left join gasoline_exhaust using (row_id, technology)

printed_sulfate_and_ammonia:
  source: NCHRP 2004, Tables 3-3 and 3-4
  summary: Sulfate of each technology, slow and fast, and ammonia of every class
  inputs:
    printed: >
      with car (technology, slow, fast, ammonia) as (values
        ('non_catalyst', 0.002, 0.001, 11.3), ('oxidation', 0.005, 0.005, 15.1), ('three_way', 0.005, 0.001, 102),
        ('oxidation_air', 0.016, 0.020, 15.1), ('three_way_air', 0.016, 0.025, 102)
      )
      select 'LDGV' as vehicle_class, technology, 10 as speed_mph, cast(slow as double) as sulfate,
      cast(ammonia as double) as ammonia from car
      union all select 'LDGT3', technology, 50, fast, ammonia from car
      union all select vehicle_class, null, 20, null, case
        when vehicle_class = 'MC' then 11.3 when vehicle_class like 'LDG%' then 102
        when vehicle_class like 'HDG%' then 45.1 when vehicle_class like 'LDD%' then 6.8 else 27.0
      end from vehicle_class
    vehicle: >
      select *, vehicle_class || coalesce(' ' || technology, '') as label, 2000 as model_year, 340 as sulfur_ppm
      from printed
  compare: >
    with paired as (
      select * from (select *, vehicle_class || coalesce(' ' || technology, '') as label from printed) as named
      left join vehicle_component using (label)
    )
    select label || ' ammonia' as subject, ammonia as expected, 1000 * nh3_g_per_mi as computed,
    1e-9 as tolerance from paired
    union all select label || ' sulfate', sulfate, sulfate_g_per_mi, 1e-12 from paired where sulfate > 0

worked_rates:
  source: Arithmetic on NCHRP 2004, sections 3, 5 and 6, with MOBILE6.2.03's constants and PART5's rates
  evidence: implementation
  summary: Deterioration, lead, size cuts, PART5, zero-emission vehicles, natural gas, idle and CO2
  inputs:
    vehicle:
      - &car {label: car, vehicle_class: LDGV, model_year: 1995, sulfur_ppm: 340, technology: three_way, mpg: 20, size_um: 30}
      - &aged {<<: *car, label: aged, deterioration_g_per_mi_per_10k_mi: 0.001, odometer_mi: 120000,
               second_deterioration_g_per_mi_per_10k_mi: 0.002, second_deterioration_start_mi: 50000}
      - {<<: *aged, label: young, odometer_mi: 30000, catalyst_removed_share: 0.2, size_um: 10}
      - {<<: *car, label: leaded, model_year: 1972, technology: non_catalyst, leaded: 1, lead_g_per_gal: 2, size_um: 10}
      - {<<: *car, label: early, model_year: 1980, lead_g_per_gal: 0.05, catalyst_removed_share: 0.2, size_um: 2}
      - {<<: *car, label: late, model_year: 1981, lead_g_per_gal: 0.05, size_um: 2}
      - {<<: *car, label: electric, zero_emission_share: 0.25, lead_g_per_gal: 0.05}
      - {<<: *car, label: three fuels, model_year: 2010, zero_emission_share: 0.2, natural_gas_share: 0.3}
      - &truck {label: truck, vehicle_class: HDDV8b, model_year: 1996, sulfur_ppm: 500, mpg: 6, size_um: 30}
      - {<<: *truck, label: fine, size_um: 2.5, diesel_pm_g_per_mi: 0.3, base_sulfur_ppm: 300}
      - {<<: *truck, label: electric truck, zero_emission_share: 0.25}
      - {<<: *truck, label: gas truck, zero_emission_share: 0.2, natural_gas_share: 0.3}
      - {<<: *truck, label: printed 8a, vehicle_class: HDDV8a, use_part5: 1}
      - {<<: *truck, label: old truck, model_year: 1987}
      - {<<: *truck, label: part5 1988, model_year: 1988, use_part5: 1, vehicle_class: HDDV2b}
      - {<<: *truck, label: part5 1980, model_year: 1980, use_part5: 1, vehicle_class: HDDV2b}
      - {<<: *truck, label: part5 old car, model_year: 1980, use_part5: 1, vehicle_class: LDDV}
      - {<<: *truck, label: part5 old pickup, model_year: 1980, use_part5: 1, vehicle_class: LDDT34}
      - {<<: *truck, label: part5 1992, model_year: 1992, use_part5: 1, vehicle_class: HDDBT}
      - {<<: *truck, label: part5 1997, model_year: 1997, use_part5: 1}
      - {<<: *truck, label: part5 car, model_year: 1990, use_part5: 1, vehicle_class: LDDV}
      - {<<: *truck, label: part5 pickup, model_year: 1981, use_part5: 1, vehicle_class: LDDT34}
      - {<<: *truck, label: no rate, model_year: 1997}
  compare: >
    with worked (label, pollutant, expected) as (values
      ('car', 'co2', 8868.13 / 20), ('car', 'brake', 0.0128), ('car', 'tire', 4 * 0.002),
      ('car', 'so2', 2 * (6.09 * 453.6 * 340e-6 / 20 - 0.005 / (3 * 2.2857))),
      ('aged', 'gas_pm', 0.0043 + 5 * 0.001 + 7 * 0.002),
      ('young', 'gas_pm', 0.8 * (0.0043 + 3 * 0.001) * 0.97 + 0.2 * (0.017 + 3 * 0.001) * 0.90),
      ('leaded', 'lead', 2.0 / 20 * 1.557 * 0.75 * 0.64),
      ('leaded', 'exhaust_pm', (2.0 / 20 * 1.557 * 0.75 + 0.068) * 0.64 + 0.002),
      ('early', 'lead', 0.05 / 20 * 1.557 * (0.8 * 0.40 * 0.89 + 0.2 * 0.75 * 0.66)),
      ('late', 'lead', 0.05 / 20 * 1.557 * 0.44 * 0.89),
      ('electric', 'gas_pm', 0.75 * 0.0043), ('electric', 'sulfate', 0.75 * 0.005),
      ('electric', 'lead', 0.05 / 20 * 1.557 * 0.44 * 0.75),
      ('electric', 'exhaust_pm', 0.75 * (0.0043 + 0.005 + 0.05 / 20 * 1.557 * 0.44)),
      ('electric', 'so2', 0.75 * 2 * (6.09 * 453.6 * 340e-6 / 20 - 0.005 / (3 * 2.2857))),
      ('electric', 'nh3', 0.75 * 0.102), ('electric', 'co2', 0.75 * 8868.13 / 20),
      ('electric', 'brake', 0.0128), ('electric', 'tire', 4 * 0.002),
      ('three fuels', 'gas_pm', 0.8 * 0.0043 - 0.5 * 0.005 * 30 / 340), ('three fuels', 'sulfate', 0.5 * 0.005),
      ('truck', 'co2', 10175.82 / 6), ('truck', 'exhaust_pm', 0.2375), ('truck', 'tire', 18 * 0.002),
      ('fine', 'elemental_carbon', (0.3 - 7.11 * 453.6 * 300e-6 / 6 * 0.02 * 3 * 2.2857) * 0.92 * 0.76),
      ('fine', 'organic_carbon', (0.3 - 7.11 * 453.6 * 300e-6 / 6 * 0.02 * 3 * 2.2857) * 0.92 * 0.24),
      ('fine', 'brake', 0.0128 * (0.16 + (0.82 - 0.16) * (2.5 - 1.1) / (4.7 - 1.1))),
      ('electric truck', 'exhaust_pm', 0.75 * 0.2375), ('electric truck', 'idle', 0.75 * 1.004),
      ('electric truck', 'elemental_carbon', (0.2375 - 7.11 * 453.6 * 500e-6 / 6 * 0.02 * 3 * 2.2857) * 0.75 * 0.76),
      ('gas truck', 'exhaust_pm', 0.5 * 0.2375 + 0.3 * 0.054), ('printed 8a', 'exhaust_pm', 0.2375),
      ('old truck', 'idle', 5.37), ('part5 1988', 'idle', 3.174), ('part5 1992', 'idle', 1.86),
      ('part5 1992', 'exhaust_pm', 0.1716 * 4.013), ('part5 1997', 'exhaust_pm', 0.0836 * 3.031),
      ('part5 1988', 'exhaust_pm', 0.514 * 1.103), ('part5 1980', 'exhaust_pm', 0.5156 * 0.942), ('part5 old car', 'exhaust_pm', 0.7),
      ('part5 old pickup', 'exhaust_pm', 0.7), ('part5 car', 'exhaust_pm', 0.132), ('part5 pickup', 'exhaust_pm', 0.309), ('no rate', 'exhaust_pm', -1)
    ), ours as (
      select label, pollutant, g_per_mi as rate from vehicle_rate union all select label, 'idle', g_per_hr from idle_pm
    )
    select label || ', ' || pollutant as subject, expected, coalesce(rate, -1) as computed,
    1e-9 * abs(expected) as tolerance from worked left join ours using (label, pollutant)

default_vehicles:
  source: NCHRP 2004, section 3, and the project's choice of PM10 for model years 1970 to 2020
  evidence: implementation
  compare: >
    select 'vehicles, 28 classes * 51 model years' as subject, 28 * 51 as expected, count(*) as computed,
    0 as tolerance from default_vehicle
    union all select 'oldest model year', 1970, min(model_year), 0 from default_vehicle
    union all select 'gasoline sulfur, ppm', 30, avg(sulfur_ppm), 0 from default_vehicle where vehicle_class = 'LDGV'
    union all select 'diesel sulfur, ppm', 15, avg(sulfur_ppm), 0 from default_vehicle where vehicle_class = 'LDDV'
    union all select 'printed rates before the standards, 2 * 0.2375', 0.475, sum(diesel_pm_g_per_mi), 1e-12
    from default_vehicle
    union all select 'size, um', 10, size_um, 0 from project_default_vehicle

worked_fuel_use:
  source: Arithmetic on NCHRP 2004, sections 5 and 6
  evidence: implementation
  inputs:
    co2_input: [{fuel_type: diesel, mpg: 6, hc_g_per_mi: 2, co_g_per_mi: 10}]
    carbon_balance_input: [{hc_g_per_mi: 2, co_g_per_mi: 30, co2_g_per_mi: 400}]
    ftp_split_input: >
      select pollutant, 2 as zero_mile_g_per_mi, 0.5 as deterioration_g_per_mi_per_10k_mi, 40000 as odometer_mi
      from nchrp_ftp_split
  values:
    - {subject: "diesel CO2 of 2004, 10175.82 / 6", printed: "1695.970", from: co2_2004_g_per_mi from co2_rate}
    - {subject: "and of 2002, less 3.172 * 2 + 1.571 * 10", printed: "1673.916", from: co2_2002_g_per_mi from co2_rate}
    - {subject: "mpg, 2421 / (0.866 * 2 + 0.429 * 30 + 0.273 * 400)", printed: "19.5554", from: mpg from carbon_balance_mpg}
    - {subject: "running CO, (2 + 0.5 * 4) * 0.338", printed: "1.3520", from: running_g_per_mi from ftp_split where pollutant = 'co'}
    - {subject: "start CO, 4 * 4.149", printed: "16.5960", from: start_g_per_start from ftp_split where pollutant = 'co'}
    - {subject: "running NMHC, 4 * 0.230", printed: "0.9200", from: running_g_per_mi from ftp_split where pollutant = 'nmhc'}
    - {subject: "start NOx, 4 * 1.270", printed: "5.0800", from: start_g_per_start from ftp_split where pollutant = 'nox'}
