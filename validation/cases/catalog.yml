coverage_evidence:
  source: The project's rule, on invented rows
  evidence: implementation
  given: [report]
  summary: An item has the evidence of its weakest table, or of its strongest check
  define:
    report_item: >
      select 'epa' as report, 'table' as item, '' as subject, 'one two' as held_in, 'first' as proved_by, '' as note
      union all select 'epa', 'equation', '', 'formula', 'first second', ''
    table_evidence: select 'one' as table_name, 'program' as evidence_kind union all select 'two', 'seal'
    validation_result: select 'first' as check_name, 'implementation' as evidence_kind union all select 'second', 'printed'
  compare: >
    select item as subject, 1 as expected, 0 as tolerance,
    case when item || ' ' || evidence_kind in ('table seal', 'equation printed') then 1 else 0 end as computed from coverage

units_and_seasons:
  source: The definition of the pound, and MOBILE6's July and January
  evidence: implementation
  summary: Grams in each unit, and each season's month
  compare: >
    with defined (mass_unit, expected) as (values ('g', 1), ('kg', 1000), ('lb', 453.59237), ('ton', 2000 * 453.59237), ('tonne', 1000000))
    select mass_unit as subject, expected, grams as computed, 1e-9 as tolerance from defined left join mass_unit using (mass_unit)
    union all select season, case season when 'summer' then 7 else 1 end, mobile6_month, 0 from season
    union all select 'month ' || cast(month as text), case when month between 4 and 9 then 7 else 1 end, mobile6_month, 0
    from project_month inner join season using (season)
