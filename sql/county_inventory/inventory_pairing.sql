-- One row per source that has only VOC or only TOG, where the other stands under another run, iteration,
-- scenario or rate table. The two are one source, which keeps the labels that say more.
--
-- The keys to pair with are empty where that is in doubt: there are several such rows, or two of SMOKE's
-- rate tables, which name different processes.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import dimensions, kind_dimensions, labels %}
with record as (
    select given.*, code.pollutant
    from inventory_tidy as given
    inner join hydrocarbon_code as code on given.pollutant_code = code.pollutant_code
),

-- Most inventories have no TOG, or one set of labels. Nothing more is read then.
varied as computed_once (
    select count(*) as label_sets
    from (
        select max(case pollutant when 'tog' then 1 else 0 end) as has_tog
        from record
        group by {{ labels | join(", ") }}
    ) as label_set
    having count(*) > 1 and max(has_tog) = 1
),

lone as (
    select
        row_key(
            {{ dimensions | join(", ") | wordwrap(90) | indent(12) }}
        ) as record_key,
        row_key(
            {{ dimensions | reject("in", labels) | join(", ") | wordwrap(90) | indent(12) }}
        ) as unlabelled_key,
        row_key(
            {{ kind_dimensions | join(", ") | wordwrap(90) | indent(12) }}
        ) as kind_key,
        max(pollutant) as pollutant,
        max(rate_table) as rate_table
    from varied
    cross join record
    group by 1, 2, 3
    having min(pollutant) = max(pollutant)
),

paired as (
    select
        lone.*,
        count(*) over one_source as label_sets,
        min(pollutant) over one_source <> max(pollutant) over one_source as has_both,
        count(case when upper(rate_table) like 'RP_' then 1 end) over one_source = 2
        and min(upper(rate_table)) over one_source <> max(upper(rate_table)) over one_source as has_two_tables,
        first_value(record_key) over by_labels as first_record_key,
        first_value(kind_key) over by_labels as first_kind_key
    from lone
    window
        one_source as (partition by unlabelled_key),
        by_labels as (partition by unlabelled_key order by rate_table is null, pollutant desc)
)

select
    record_key,
    case when label_sets = 2 and not has_two_tables then first_record_key end as paired_record_key,
    case when label_sets = 2 and not has_two_tables then first_kind_key end as paired_kind_key
from paired
where has_both
