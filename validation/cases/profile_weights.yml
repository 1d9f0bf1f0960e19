printed_profile_weights:
  source: CRC 2012, section 4.2 and Tables 4-1 and 4-2
  summary: Every profile's weight in 2020, and in 2005 for a market that is 30% E10
  inputs: &market
    fuel: [{fuel: split, season: summer, rvp_psi: 8, ethanol_vol_pct: 10, ethanol_share: 0.3, <<: &rest {
            aromatics_vol_pct: 30, olefins_vol_pct: 10, benzene_vol_pct: 1, e200_pct: 45, e300_pct: 82}},
           {fuel: split, season: winter, rvp_psi: 12, ethanol_vol_pct: 10, ethanol_share: 0.3, <<: *rest}]
  define: {wanted: select 0 as is_midway}
  # Profiles 8854 and 5486 stand for the printed 8754 and 5468: errata crc-profile-8754 and crc-profile-5468.
  compare: &weights >
    with line (year, process, kind, car_summer, car_winter, truck_summer, truck_winter) as (values
      (2005, 'exhaust', 'exhaust', 20.0, 22.4, 5.9, 9.0), (2005, 'evaporative', 'evaporative', 0, 0, 0, 0),
      (2020, 'exhaust', 'exhaust', 87.2, 61.3, 86.1, 53.9), (2020, 'permeation', 'permeation', 83.9, 53.1, 84.0, 53.2),
      (2020, 'evap_vapor', 'vapor', 81.1, 49.1, 77.8, 43.9), (2020, 'liquid_leak', 'liquid', 74.7, 50.5, 75.0, 50.9),
      (2020, 'refueling_vapor', 'vapor', 67.2, 42.0, 68.3, 42.8), (2020, 'refueling_spillage', 'liquid', 97.7, 90.7, 97.8, 91.2)
    ), assigned (kind, fuel, profile, part) as (values
      ('exhaust', 'older 2005', '8750', 0.7), ('exhaust', 'older 2005', '8751', 0.3),
      ('exhaust', '2005', '8756', 0.7), ('exhaust', '2005', '8757', 0.3),
      ('evaporative', 'older 2005', '8753', 0.7), ('evaporative', 'older 2005', '8754', 0.3),
      ('exhaust', 'older', '8751', 1), ('exhaust', 'e10', '8757', 1), ('exhaust', 'e15', '8758', 1), ('exhaust', 'e20', '8854', 1),
      ('permeation', 'e10', '8769', 1), ('permeation', 'e15', '8770', 1), ('permeation', 'e20', '8773', 1),
      ('liquid', 'e10', '5493', 0.5), ('liquid', 'e10', '5495', 0.5), ('liquid', 'e20', '5494', 1),
      ('liquid', 'e15', '5493', 0.25), ('liquid', 'e15', '5495', 0.25), ('liquid', 'e15', '5494', 0.5),
      ('vapor', 'e10', '5485', 1.0 / 3), ('vapor', 'e10', '5487', 1.0 / 3), ('vapor', 'e10', '5489', 1.0 / 3),
      ('vapor', 'e15', '5485', 0.5 / 3), ('vapor', 'e15', '5487', 0.5 / 3), ('vapor', 'e15', '5489', 0.5 / 3),
      ('vapor', 'e15', '5486', 0.25), ('vapor', 'e15', '5490', 0.25), ('vapor', 'e20', '5486', 0.5), ('vapor', 'e20', '5490', 0.5)
    ), market (year, scenario) as (values (2005, '2005'), (2020, 'e10'), (2020, 'e15'), (2020, 'e20')
    ), class (vehicle_class) as (values ('LDGV'), ('LDGT1'), ('LDGT2'), ('HDGV'), ('MC')
    ), cell as (
      select scenario, season, vehicle_class, process, kind, case
        when vehicle_class = 'LDGV' then case season when 'summer' then car_summer else car_winter end
        when vehicle_class like 'LDGT_' then case season when 'summer' then truck_summer else truck_winter end
        else 0
      end / 100.0 as newer, case when year = 2005 then 'older 2005' when kind = 'exhaust' then 'older' else 'e10' end as older
      from line inner join market using (year) cross join class cross join season
    ), printed as (
      select scenario, season, vehicle_class, process, profile, sum(part * (
        case fuel when scenario then newer else 0 end + case fuel when older then 1 - newer else 0 end
      )) as weight
      from cell inner join assigned using (kind) where fuel in (scenario, older) group by 1, 2, 3, 4, 5
    )
    select scenario || ' ' || season || ' ' || vehicle_class || ' ' || process || ' ' || profile as subject,
    sum(weight) as expected, sum(ours) as computed, 1e-12 as tolerance
    from (
      select *, 0.0 as ours from printed
      union all select scenario, season, vehicle_class, process, profile, 0.0, weight from profile_weight
    ) as both_sides
    where (select is_midway from wanted) = case when scenario = 'e15' and process not in ('exhaust', 'permeation') then 1 else 0 end
    group by scenario, season, vehicle_class, process, profile

midway_profile_weights:
  source: CRC 2012, section 4.2, with E15 vapor and liquid midway between E10 and E20 by the project's choice
  evidence: implementation
  summary: The weights of E15 vapor and liquid
  inputs: *market
  define: {wanted: select 1 as is_midway}
  compare: *weights

mixed_gspro:
  source: Arithmetic on an invented GSPRO file, a quarter of one profile and three quarters of the other
  evidence: implementation
  summary: Mass and moles of mixed species and tracers
  inputs:
    gspro: >
      with line (profile, pollutant, species, split_factor, divisor, mass_fraction) as (values
        ('8750', 'TOG', 'PAR', 0.4, 14, 0.4), ('8751', 'TOG', 'PAR', 0.8, 16, 0.8), ('8750', 'TOG', 'TOL', 0.6, 92, 0.6),
        ('8751', 'TOG', 'MOLES', 0.2, 4, 0), ('8751', 'TOG', 'MASS', 0, 1, 0.2), ('8751', 'TOG', 'NONE', 0, 1, 0),
        ('8750', 'NONHAPTOG', 'LONE', 1, 14, 1)
      ) select * from line
  define:
    profile_weight: >
      select 'e15' as scenario, cast(null as text) as fuel, 'summer' as season, 'LDGV' as vehicle_class,
      'exhaust' as process, '8750' as profile, cast(0.25 as double) as weight
      union all select 'e15', null, 'summer', 'LDGV', 'exhaust', '8751', 0.75
  compare: >
    with worked (species, mass, split, per_mole) as (values
      ('PAR', 0.25 * 0.4 + 0.75 * 0.8, 0.7, 0.7 / (0.25 * 0.4 / 14 + 0.75 * 0.8 / 16)), ('TOL', 0.25 * 0.6, 0.15, 92),
      ('MOLES', 0, 0.75 * 0.2 / 4, 1), ('MASS', 0.75 * 0.2, 0, 1)
    ), paired as (select * from worked left join mixed_profile using (species))
    select species || ' mass' as subject, mass as expected, mass_fraction as computed, 1e-12 as tolerance from paired
    union all select species || ' split factor', split, split_factor, 1e-12 from paired
    union all select species || ' divisor', per_mole, divisor, 1e-12 from paired
    union all select 'species', 4, count(*), 0 from mixed_profile

speciated_processes:
  source: The project's reading of CRC 2012, section 4.2, written out again
  evidence: implementation
  summary: The profiles that each process of an inventory takes
  inputs:
    printed: >
      with line (process, in_2005, in_2020) as (values
        ('exhaust', 'exhaust', 'exhaust'), ('running_exhaust', 'exhaust', 'exhaust'), ('start_exhaust', 'exhaust', 'exhaust'),
        ('permeation', 'evaporative', 'permeation'), ('evap_vapor', 'evaporative', 'evap_vapor'),
        ('liquid_leak', 'evaporative', 'liquid_leak'), ('evaporative', 'evaporative', 'none'),
        ('refueling_vapor', 'none', 'refueling_vapor'), ('refueling_spillage', 'none', 'refueling_spillage')
      ) select * from line
    moves_inventory: >
      select 'a' as fuel, 'summer' as season, 'LDGV' as vehicle_class, process, 'tog' as pollutant, 1 as emissions from printed
  define:
    speciation_mix: select '2005' as scenario union all select 'e10'
    speciation_voc: select *, '' as fuel, '' as season, '' as vehicle_class, '' as process, 0 as mix_number from speciation_mix
  compare: >
    select scenario || ' ' || process as subject, 1 as expected, 0 as tolerance, case coalesce(speciation_process, 'none')
    when case scenario when '2005' then in_2005 else in_2020 end then 1 else 0 end as computed
    from printed left join inventory_mix using (process)
