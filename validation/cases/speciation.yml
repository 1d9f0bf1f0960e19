published_split_factors:
  source: GSPRO files of US EPA (February 2026) and, for CB05, the CMAS Center (February 2022)
  evidence: program
  summary: Mass fractions of 17 profiles in seven mechanisms, with no species missing or extra
  compare: >
    select mechanism || ' ' || profile || ' ' || pollutant || ' ' || species as subject,
    coalesce(sum(theirs), 0) as expected, sum(ours) as computed,
    case mechanism when 'CB05_CF2' then 4e-6 else 5.1e-8 end as tolerance
    from (
      select mechanism, profile, pollutant, model_species as species, mass_fraction as theirs, null as ours
      from published_split_factors
      union all
      select mechanism, profile, pollutant, species, null, mass_fraction from profile_split_factor
      where mechanism || profile || pollutant in (select mechanism || profile || pollutant from published_split_factors)
    ) as both_sides group by mechanism, profile, pollutant, species

published_divisors:
  source: GSPRO files of US EPA (February 2026) and, for CB05, the CMAS Center (February 2022)
  evidence: program
  summary: Divisors of 17 profiles in seven mechanisms
  compare: >
    select mechanism || ' ' || profile || ' ' || pollutant || ' ' || species as subject,
    theirs.divisor as expected, ours.divisor as computed,
    theirs.divisor * case mechanism when 'CB05_CF2' then 3e-4 else 5e-7 end as tolerance
    from (select *, model_species as species from published_split_factors) as theirs
    left join profile_split_factor as ours using (mechanism, profile, pollutant, species)

published_tog_per_voc:
  source: US EPA's GSCNV file (February 2026), which divides 100 and not the profile's sum by the VOC
  evidence: program
  summary: TOG per VOC of 17 profiles
  compare: >
    select profile as subject, theirs.tog_per_voc as expected,
    ours.tog_per_voc * 100 / sum_weight_pct as computed, 1e-5 * theirs.tog_per_voc as tolerance
    from published_tog_per_voc as theirs left join profile_voc as ours using (profile)
    left join speciate_profile using (profile)

profile_sums:
  source: SPECIATE 5.1
  evidence: implementation
  summary: Each profile's compounds, published sum and rescaled sum
  compare: >
    select profile || ' sum' as subject, sum_weight_pct as expected, 5e-5 as tolerance,
    (select sum(weight_pct) from speciate_composition where profile = listed.profile) as computed
    from speciate_profile as listed
    union all select profile || ' rescaled', 100, 1e-9, sum(weight_pct) from profile_compound group by profile
    union all select profile || ' compounds', max(compounds), 0, count(*)
    from speciate_profile join profile_compound using (profile) group by profile

mixes_keep_mass:
  source: Arithmetic; the parts of a whole sum to it
  evidence: implementation
  summary: Each mix's compounds, and its species in two mechanisms
  define:
    mechanism: select 'CB05_CF2' as mechanism, 'carbon' as mass_rule union all select 'CB6R5_AE7', 'model_weight'
  compare: >
    select min(mechanism || ' ' || scenario || ' ' || vehicle_class || ' ' || process) || ' ' || pollutant
    as subject, 1 as expected, sum(mass_fraction) as computed, 1e-12 as tolerance
    from speciation_split_factor group by mechanism, mix_number, pollutant
    union all select min(scenario || ' ' || vehicle_class || ' ' || process), 1, sum(weight_pct) / 100, 1e-12
    from speciation_compound group by mix_number

mixed_by_arithmetic:
  source: Arithmetic on two invented profiles, a quarter of one and three quarters of the other
  evidence: implementation
  inputs:
    speciate_composition: # 302 is benzene, 529 methane and 717 toluene.
      - {profile: "8750", species_id: 302, weight_pct: 40}
      - {profile: "8750", species_id: 717, weight_pct: 40}
      - {profile: "8751", species_id: 529, weight_pct: 20}
      - {profile: "8751", species_id: 717, weight_pct: 80}
    mechanism_species: [{mechanism: CB05_CF2, model_species: C, carbons: 1}, {mechanism: CB05_CF2, model_species: RING, carbons: 6}]
    mechanism_assignment:
      - {mechanism: CB05_CF2, species_id: 302, model_species: RING, moles_per_mole: 1}
      - {mechanism: CB05_CF2, species_id: 529, model_species: C, moles_per_mole: 1}
      - {mechanism: CB05_CF2, species_id: 717, model_species: RING, moles_per_mole: 1}
      - {mechanism: CB05_CF2, species_id: 717, model_species: C, moles_per_mole: 1}
    speciate_compound:
      - {species_id: 302, name: benzene, molecular_weight_g_per_mol: 78, is_voc: 1, is_hap: 1}
      - {species_id: 529, name: methane, molecular_weight_g_per_mol: 16, is_voc: 0, is_hap: 0}
      - {species_id: 717, name: toluene, molecular_weight_g_per_mol: 92, is_voc: 1, is_hap: 1}
    moves_inventory:
      - {fuel: a, season: summer, vehicle_class: LDGV, process: start_exhaust, pollutant: tog, emissions: 8}
      - {fuel: a, season: summer, vehicle_class: LDGV, process: permeation, pollutant: tog, emissions: 3}
  define:
    speciation_mix: >
      select 'e15' as scenario, cast(null as text) as fuel, 'summer' as season, 'LDGV' as vehicle_class,
      'exhaust' as process, '8750' as profile, cast(0.25 as double) as weight, 1 as mix_number
      union all select 'e15', null, 'summer', 'LDGV', 'exhaust', '8751', 0.75, 1
  values:
    - {subject: "toluene, 0.25 * 50 + 0.75 * 80", printed: "72.50000", from: weight_pct from speciation_compound where compound = 'toluene'}
    - {subject: "TOG per VOC, 1 / 0.85", printed: "1.176471", from: tog_per_voc from speciation_voc}
    - {subject: "NONHAPTOG per NONHAPVOC, 0.875 / 0.725", printed: "1.206897", from: nonhap_tog_per_voc from speciation_voc}
    - subject: mass of rings in TOG, 0.125 + 0.725 * 6 / 7
      printed: "0.7464286"
      from: mass_fraction from speciation_split_factor where species = 'RING' and pollutant = 'TOG'
    - subject: moles of rings in TOG, 0.125 / 78 + 0.725 / 92
      printed: "0.009482999"
      from: split_factor / divisor from speciation_split_factor where species = 'RING' and pollutant = 'TOG'
    - subject: moles of rings in NONHAPTOG, 0.725 / 92 / 0.875
      printed: "0.009006211"
      from: split_factor / divisor from speciation_split_factor where species = 'RING' and pollutant = 'NONHAPTOG'
    - {subject: "methane in 8 tons, 8 * 0.15", printed: "1.200000", from: speciated_emissions from speciated_inventory where compound = 'methane'}
    - {subject: a row without a profile keeps its 3 tons, printed: "3.000000", from: speciated_emissions from speciated_inventory where compound is null}

compound_names:
  source: CAS registry numbers, and the Clean Air Act's list of hazardous air pollutants
  summary: Names, numbers and HAP flags of six compounds
  compare: >
    with listed (name, cas, is_hap) as (values
      ('Benzene', '71-43-2', 1), ('Toluene', '108-88-3', 1), ('Formaldehyde', '50-00-0', 1),
      ('Methane', '74-82-8', 0), ('Ethane', '74-84-0', 0), ('Acetone', '67-64-1', 0)
    )
    select name as subject, listed.is_hap as expected, ours.is_hap as computed, 0 as tolerance
    from listed left join speciate_compound as ours using (name, cas)
