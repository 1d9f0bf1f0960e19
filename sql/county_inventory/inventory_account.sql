-- One row per cause for which hydrocarbons are left out, and per set of defaults among those that
-- are used. The rows add up to all the VOC read; where a row has none, its TOG stands in.
select
    cause,
    case when cause is null then assumed end as assumed,
    case when cause is null then is_mixed end as is_mixed,
    count(*) as row_count,
    sum(coalesce(voc, tog)) as hydrocarbons
from inventory_use
group by 1, 2, 3
union all
select 'a second code for the same VOC', null, null, count(*), sum(repeated_voc)
from inventory_row
where repeated_voc is not null
group by 1
