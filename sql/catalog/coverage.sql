-- One row per table, equation or figure group of the five reports: the table or view that holds
-- it and the check that proves it, or why it is absent.
select
    report.title as report,
    item.item,
    item.subject,
    case when item.held_in is null then 'absent' else 'held' end as status,
    item.held_in,
    item.proved_by,
    item.note
from report_item as item
inner join report on item.report = report.report
