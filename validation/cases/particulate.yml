recorded_rates:
  source: Recorded from MOBILE6.2.03, with invented diesel and deterioration rates as inputs
  evidence: program
  given: [nchrp_gasoline_carbon, nchrp_ammonia]
  summary: PM components, SO2, NH3, CO2 and idle PM
  inputs: {vehicle: select * from recorded_vehicles}
  compare: >
    with ours as (
      select row_id, pollutant, g_per_mi as rate from vehicle_rate
      union all select row_id, 'idle_pm', g_per_hr from idle_pm
    )
    select 'vehicle ' || cast(row_id as text) || ' ' || pollutant as subject, recorded.rate as expected,
    ours.rate as computed, tolerance_pct / 100 * recorded.rate as tolerance
    from recorded_rates as recorded left join ours using (row_id, pollutant)

gasoline_examples:
  source: NCHRP 2004, section 3
  inputs:
    vehicle:
      - &truck {label: intact, vehicle_class: LDGT4, model_year: 1995, sulfur_ppm: 300, technology: three_way, size_um: 10}
      - {<<: *truck, label: removed, size_um: 30, catalyst_removed_share: 0.085}
      - {<<: *truck, label: leaded, size_um: 30, technology: non_catalyst, mpg: 20, lead_g_per_gal: 1, leaded: 1}
  values:
    - {subject: carbon with 8.5% of catalysts removed, printed: "0.0054", from: gas_pm_g_per_mi from vehicle_component where label = 'removed'}
    - {subject: carbon as PM10, printed: "0.00417", from: gas_pm_g_per_mi from vehicle_component where label = 'intact'}
    - subject: lead burned
      printed: "0.05"
      from: max(lead_salt_g_per_mi / lead_salt_per_lead) from gasoline_exhaust cross join nchrp_particulate_constant
    - {subject: lead salt formed, printed: "0.078", from: max(lead_salt_g_per_mi) from gasoline_exhaust}

gasoline_sulfate:
  source: NCHRP 2004, Tables 3-3 and 3-4, and arithmetic on them
  inputs:
    vehicle:
      - &car {label: slow, vehicle_class: LDGV, model_year: 1995, sulfur_ppm: 340, technology: three_way, speed_mph: 10}
      - {<<: *car, label: midway, speed_mph: 27.2, sulfur_ppm: 170}
  values:
    - {subject: sulfate when slow, printed: "0.0050", from: sulfate_g_per_mi from vehicle_component where label = 'slow'}
    - {subject: sulfate midway at half the sulfur, printed: "0.0015", from: sulfate_g_per_mi from vehicle_component where label = 'midway'}
    - {subject: ammonia of a three-way catalyst, printed: "0.102", from: max(nh3_g_per_mi) from vehicle_component}

diesel_example:
  source: NCHRP 2004, section 3
  inputs:
    vehicle:
      - {vehicle_class: HDDV8b, model_year: 1996, sulfur_ppm: 300, diesel_pm_g_per_mi: 0.2375, mpg: 6.3, size_um: 30}
  values:
    - {subject: gallons per mile, printed: "0.159", from: 1 / mpg from vehicle_assumption}
    - {subject: sulfur burned at 500 ppm, printed: "0.256", from: sulfur_g_per_mi_per_ppm * base_sulfur_ppm from vehicle_assumption}
    - subject: sulfur in the sulfate at 500 ppm
      printed: "0.0051"
      from: base_sulfate_g_per_mi / (sulfate_per_sulfur * hydrated_per_sulfate) from diesel_exhaust cross join mobile6_sulfur_constant
    # 7.11 * 453.6 * 0.0005 / 6.3 * 0.02 * 6.8571 = 0.03510, and the rest follows as printed.
    - {subject: sulfate at 500 ppm, printed: "0.0357", corrected: "0.0351", erratum: &weight nchrp-sulfate-weight, from: base_sulfate_g_per_mi from diesel_exhaust}
    - {subject: sulfate at 300 ppm, printed: "0.0214", corrected: "0.0211", erratum: *weight, from: sulfate_g_per_mi from vehicle_component}
    - {subject: carbon, printed: "0.2018", corrected: "0.2024", erratum: *weight, from: uncut_carbon_g_per_mi from diesel_exhaust}
    - {subject: organic carbon, printed: "0.0484", corrected: "0.0486", erratum: *weight, from: organic_carbon_g_per_mi from vehicle_component}
    - {subject: elemental carbon, printed: "0.1534", corrected: "0.1538", erratum: *weight, from: elemental_carbon_g_per_mi from vehicle_component}
    - {subject: exhaust PM, printed: "0.2232", corrected: "0.2235", erratum: *weight, from: exhaust_pm_g_per_mi from vehicle_component}
    - {subject: sulfur in the SO2 at 500 ppm, printed: "0.251", from: so2_g_per_mi / 2 * 500 / 300 from vehicle_component}
    - {subject: SO2 at 300 ppm, printed: "0.301", from: so2_g_per_mi from vehicle_component}

engine_examples:
  source: NCHRP 2004, section 3
  compare: >
    select vehicle_class || ' g/mi' as subject, printed_g_per_mi as expected, g_per_mi as computed,
    0.0005 as tolerance from engine_pm

wear_examples:
  source: NCHRP 2004, section 3
  inputs:
    vehicle: &sizes
      - {<<: *car, label: all, size_um: 30}
      - {<<: *car, label: coarse, size_um: 10}
      - {<<: *car, label: fine, size_um: 2.5}
      - {label: truck, vehicle_class: HDDV8b, model_year: 1996, sulfur_ppm: 300, size_um: 2.5}
  values:
    - {subject: tire wear of a car, printed: "0.008", from: tire_g_per_mi from vehicle_component where label = 'all'}
    - {subject: brake wear, printed: "0.0128", from: brake_g_per_mi from vehicle_component where label = 'all'}
    - {subject: part of tire wear under 2.5 um, printed: "0.25", from: tire_g_per_mi / 0.008 from vehicle_component where label = 'fine'}
    - {subject: part of brake wear under 2.5 um, printed: "0.42", from: brake_g_per_mi / 0.0128 from vehicle_component where label = 'fine'}
    - {subject: part of brake wear under 10 um, printed: "0.98", from: brake_g_per_mi / 0.0128 from vehicle_component where label = 'coarse'}

size_fractions:
  source: NCHRP 2004, Table 3-6
  inputs: {vehicle: *sizes}
  compare: >
    select emission_source || ' under ' || cast(size_um as text) || ' um' as subject,
    case when size_um = 10 then pm10_fraction else pm25_fraction end as expected,
    case line when 1 then non_catalyst_finer when 4 then catalyst_finer when 7 then diesel_finer
    when 10 then tire_finer else brake_finer end as computed, 0.005 as tolerance
    from nchrp_size_comparison cross join size_fraction where estimate_by = 'MOBILE6' and size_um <= 10

brake_study:
  source: NCHRP 2004, section 3
  compare: >
    select vehicle_category || ', ' || method as subject, printed_g_per_mi as expected,
    g_per_mi as computed, 0.00005 as tolerance from brake_study_rate

idle:
  source: Arithmetic on MOBILE6.2.03's idle rates
  evidence: implementation
  inputs: {vehicle: *sizes}
  values:
    - {subject: "1996 truck under 2.5 um, 1.004 * 0.92", printed: "0.92368", from: g_per_hr from idle_pm}

natural_gas:
  source: Arithmetic on NCHRP 2004, section 5
  evidence: implementation
  inputs:
    natural_gas_blend_input: seed
    ftp_split_input: seed
    vehicle: [{vehicle_class: HDDBT, model_year: 2000, sulfur_ppm: 300, natural_gas_share: 1, size_um: 30}]
  values:
    - {subject: "CO at a share of 0.1, 0.9 * 38.7 + 0.1 * 5.8", printed: "35.41", from: g_per_mi from natural_gas_blend}
    - {subject: "taxi running NOx, (0.160 + 5 * 0.013) * 0.900", printed: "0.2025", from: running_g_per_mi from ftp_split where pollutant = 'nox'}
    - {subject: "taxi start NMHC, 0.050 * 11.00", printed: "0.550", from: start_g_per_start from ftp_split where pollutant = 'nmhc'}
    - {subject: "bus exhaust PM, that of a gasoline bus", printed: "0.054", from: exhaust_pm_g_per_mi from vehicle_component}

co2_examples:
  source: NCHRP 2004, section 6
  inputs: {co2_input: seed, carbon_balance_input: seed}
  values:
    - {subject: gallons per mile, printed: "0.05", from: 1 / mpg from co2_rate}
    - {subject: gasoline burned, printed: "140", from: gasoline_g_per_gal / mpg from co2_rate cross join nchrp_carbon_balance}
    - {subject: CO2 by mass balance, printed: "445", from: co2_balance_g_per_mi from co2_rate}
    - {subject: CO2 by the 2004 equation, printed: "443", from: co2_2004_g_per_mi from co2_rate}
    - {subject: CO2 by the 2002 equation, printed: "434", from: co2_2002_g_per_mi from co2_rate}
    - {subject: mpg back from that exhaust, printed: "20", from: mpg from carbon_balance_mpg}
    - {subject: CO2 per gallon, printed: "8868.13", from: carbon_g_per_gal / co2_carbon_share from nchrp_carbon_balance}
    - {subject: CO2 per gram of HC, printed: "3.172", from: hc_carbon_share / co2_carbon_share from nchrp_carbon_balance}
    - {subject: CO2 per gram of CO, printed: "1.571", from: co_carbon_share / co2_carbon_share from nchrp_carbon_balance}

fuel_economy_examples:
  source: NCHRP 2004, section 6, and arithmetic on it
  inputs: {truck_mpg_input: seed, combined_mpg_input: seed}
  values:
    - {subject: lighter trucks, printed: "18.5", from: lighter_trucks_mpg from truck_mpg}
    - {subject: heavier trucks, printed: "14.2", from: heavier_trucks_mpg from truck_mpg}
    - {subject: "combined, 1 / (0.55 / 20 + 0.45 / 30)", printed: "23.529", from: combined_mpg from combined_mpg}
    - {subject: "adjusted, 1 / (0.55 / 18 + 0.45 / 23.4)", printed: "20.086", from: adjusted_mpg from combined_mpg}
