named_fuels:
  source: EPA 2002, appendix, and NCHRP 2004, section 4
  summary: Each area's name leads to its printed fuel
  compare: >
    with printed (area, area_name) as (values
      ('atlanta', 'Atlanta'), ('chicago', 'Chicago'), ('denver', 'Denver'), ('houston', 'Houston'),
      ('minneapolis', 'Minneapolis'), ('new-york', 'New York'), ('philadelphia', 'Philadelphia'),
      ('phoenix', 'Phoenix'), ('spokane', 'Spokane'), ('st-louis', 'St. Louis'),
      ('western-wa-or-95-96', '%95/96'), ('western-wa-or-96-97', '%96/97'),
      ('northern-california', 'Northern California'), ('southern-california', 'Southern California'),
      ('id-mt-wy', 'ID/MT/WY'), ('ut-nm-nv', 'UT/NM/NV'), ('nd-sd-ne-ia-ks-western-mo', 'ND/SD/%'),
      ('ar-ms-al-sc-northern-la', 'AR/MS/%'), ('florida', 'Florida'), ('northeast-non-rfg', 'Northeast-NoRFG'),
      ('northeast-rfg', 'Northeast-RFG'), ('ohio-valley-non-rfg', 'Ohio Valley-NoRFG'),
      ('ohio-valley-rfg', 'Ohio Valley-RFG'), ('northern-mi-wi', 'Northern MI/WI'), ('west-texas', 'West Texas')
    ), stands_for (named_year, year) as (values (1990, 1990), (1996, 1996), (2007, 2007), (2020, 2007)
    ), expected as (
      select area || '-' || cast(named_year as text) as fuel, second.season,
      second.rvp_psi + second.aromatics_vol_pct + second.benzene_vol_pct + second.sulfur_ppm as expected
      from printed cross join stands_for
      left join nchrp_appendix_fuel as second on second.year = stands_for.year and second.area_code in (
        select area_code from nchrp_appendix_fuel where area_name like printed.area_name
      )
    )
    select fuel || ', RVP + aromatics + benzene + sulfur' as subject, expected,
    rvp_psi + aromatics_vol_pct + benzene_vol_pct + sulfur_ppm as computed, 1e-9 as tolerance
    from expected left join named_fuel using (fuel, season)
    union all select 'areas under their printed names', 25, count(*), 0 from printed inner join published_fuel as ours using (area)
    where ours.area_name like printed.area_name and year = 1990 and season = 'summer'
    union all select 'the New York fuel, year + sulfur', 2003 + 100, max(year + sulfur_ppm), 0 from named_fuel
    where area = 'new-york' and min_temp_f = 72

worked_blends:
  source: Arithmetic on EPA 2002, section 3.2, CRC 2012, section 2.2, and the project's rules for shares
  evidence: implementation
  summary: Market averages, grades, distillation and the accepted ranges
  inputs:
    fuel:
      - &base {fuel: average, season: summer, rvp_psi: 8, aromatics_vol_pct: 30, olefins_vol_pct: 10,
               benzene_vol_pct: 1, e200_pct: 45, e300_pct: 82, mtbe_vol_pct: 5, ethanol_vol_pct: 2}
      - {<<: *base, fuel: graded, market_share: 0.603, mtbe_vol_pct: 0, ethanol_vol_pct: 10, rvp_waiver: 1,
         min_temp_f: 60, max_temp_f: 80}
      - {fuel: graded, season: summer, market_share: 0.402, rvp_psi: 9, aromatics_vol_pct: 20, olefins_vol_pct: 5,
         benzene_vol_pct: 2, t50_f: 200, t90_f: 320, ethanol_vol_pct: 6, ethanol_share: 0.5, rvp_waiver: 1,
         min_temp_f: 70, max_temp_f: 95}
      - {<<: *base, fuel: short, market_share: 0.9898}
      - {<<: *base, fuel: edge, market_share: 0.99, rvp_psi: 6.5, aromatics_vol_pct: 55, mtbe_vol_pct: 0, ethanol_vol_pct: 10.7}
      - {<<: *base, fuel: beyond, rvp_psi: 15.3, aromatics_vol_pct: 9.9, olefins_vol_pct: 30.1, benzene_vol_pct: 5.1,
         e200_pct: 70.1, mtbe_vol_pct: 0, ethanol_vol_pct: 10.8}
      - {<<: *base, fuel: mild, min_temp_f: 20, max_temp_f: 40}
      - {<<: *base, fuel: steady, min_temp_f: 90, max_temp_f: 90}
  compare: >
    with worked (fuel, blend, share, volume) as (values
      ('average', 'mtbe', 5 * 0.1786 / (5 * 0.1786 + 2 * 0.3488), (5 * 0.1786 + 2 * 0.3488) / 0.1786),
      ('average', 'ethanol', 2 * 0.3488 / (5 * 0.1786 + 2 * 0.3488), (5 * 0.1786 + 2 * 0.3488) / 0.3488),
      ('graded', 'ethanol', 0.6 + 0.4 * 0.5, (0.6 * 10 + 0.2 * 6) / 0.8), ('graded', 'plain', 0.4 * 0.5, 0),
      ('edge', 'ethanol', 1, 10.7), ('short', 'mtbe', -1, -1)
    ), graded as (select * from fuel_composite where fuel = 'graded'
    ), compared (subject, expected, computed) as (
      select fuel || ' ' || blend || ' share', worked.share, coalesce(ours.share, -1)
      from worked left join fuel_blend as ours using (fuel, blend)
      union all select fuel || ' ' || blend || ' vol%', volume, coalesce(oxygenate_vol_pct, -1)
      from worked left join fuel_blend using (fuel, blend)
      union all select 'RVP', 0.6 * 8 + 0.4 * 9, rvp_psi from graded
      union all select 'olefins', 0.6 * 10 + 0.4 * 5, olefins_vol_pct from graded
      union all select 'benzene', 0.6 * 1 + 0.4 * 2, benzene_vol_pct from graded
      union all select 'E200', 0.6 * 45 + 0.4 * (147.91 - 200 / 2.0408163), e200_pct from graded
      union all select 'E300', 0.6 * 82 + 0.4 * (155.47 - 320 / 4.5454545), e300_pct from graded
      union all select 'minimum', 0.6 * 60 + 0.4 * 70, min_temp_f from graded
      union all select 'maximum', 0.6 * 80 + 0.4 * 95, max_temp_f from graded
      union all select 'waived share', 0.6 + 0.2, waived_share from graded
      union all select 'oxygen', (0.6 * 10 + 0.2 * 6) / 0.8 * 0.3488, oxygenated_oxygen_wt_pct from graded
      union all select 'tank temperature', -1.7474 + 1.029 * 20 + 0.99202 * 20 - 0.0025173 * 20 * 20, tank_temp_f
      from effective_rvp where fuel = 'mild'
      union all select 'the same without a rise', 90, tank_temp_f from effective_rvp where fuel = 'steady'
      union all select 'properties outside the ranges', 6, count(*) from fuel_extrapolation where fuel = 'beyond'
      union all select 'the same of other fuels', 0, count(*) from fuel_extrapolation where fuel <> 'beyond'
    )
    select *, 1e-9 as tolerance from compared

printed_scenarios:
  source: CRC 2012, Table 2-1
  summary: The properties of the scenario gasolines that no factor reads
  compare: >
    with printed (scenario, season, olefins) as (values
      ('e10', 'summer', 7.5), ('e15', 'summer', 7.1), ('e20', 'summer', 6.6),
      ('e10', 'winter', 11.5), ('e15', 'winter', 10.8), ('e20', 'winter', 10.2)
    )
    select scenario || ' ' || season || ', olefins + sulfur' as subject, olefins + 30 as expected,
    olefins_vol_pct + sulfur_ppm as computed, 1e-9 as tolerance
    from printed left join crc_scenario_gasoline using (scenario, season)
