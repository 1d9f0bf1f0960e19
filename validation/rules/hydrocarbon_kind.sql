-- One row per year, class, model year and process in hydrocarbons: its rows, and how many
-- of them look wrong.
--
-- impossible_rows break a condition on the numbers of hydrocarbons. This table's constraints allow
-- none, but commands also run this view on large files and Spark frames that nothing has checked.
--
-- Commands store this view.
{% set measure = "coalesce(tog, voc)" %}
select
    calendar_year,
    vehicle_class,
    model_year,
    process,
    count(*) as row_count,
    count(case when voc > tog * highest_voc_per_tog then 1 end) as high_voc_rows,
    count(case when voc < tog * lowest_voc_per_tog then 1 end) as low_voc_rows,
    count(case when voc = 0 and tog > 0 then 1 end) as no_voc_rows,
    sum({{ measure }} * vmt) as emissions,
    sum(vmt) as vmt,
    count(tog) as tog_rows,
    count(voc) as voc_rows,
    count(vmt) as vmt_rows,
    count(case
{% for condition in number_conditions("hydrocarbons") %}
        when not {{ condition }} then 1
{% endfor %}
    end) as impossible_rows,
    sum(coalesce(tog, voc) * coalesce(vmt, 1)) as used_tog,
    sum(coalesce(voc, tog) * coalesce(vmt, 1)) as used_voc
from hydrocarbons
cross join (
    select
        {{ plausible("highest", "voc_per_tog") }} as highest_voc_per_tog,
        {{ plausible("lowest", "voc_per_tog") }} as lowest_voc_per_tog
) as bound
group by calendar_year, vehicle_class, model_year, process
