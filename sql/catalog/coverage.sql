-- One row per table, equation or figure group of the five reports: the table or view that holds
-- it, the check that proves it and how strongly, or why it is absent.
--
-- A table's evidence is that of table_evidence, the weakest where several hold the item. An
-- equation's is that of its strongest check.
with strength as (
    select 1 as place, 'program' as evidence_kind
    union all select 2, 'printed' union all select 3, 'implementation' union all select 4, 'seal'
),

judged as (
    select
        item.*,
        coalesce(
            (
                select max(place) from table_evidence inner join strength using (evidence_kind)
                where {{ lists("item.held_in", "table_name") }}
            ),
            (
                select min(place) from validation_result inner join strength using (evidence_kind)
                where {{ lists("item.proved_by", "check_name") }}
            )
        ) as place
    from report_item as item
)

select
    report.title as report,
    item.item,
    item.subject,
    case when item.held_in is null then 'absent' else 'held' end as status,
    item.held_in,
    item.proved_by,
    item.note,
    strength.evidence_kind
from judged as item
inner join report on item.report = report.report
left join strength on item.place = strength.place
