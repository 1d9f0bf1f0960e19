-- One row per year, class, model year and process in hydrocarbons: its rows, and how many
-- of them look wrong.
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
{% for name, counted in (counts | default({})).items() %}
    count({{ counted }}) as {{ name }},
{% endfor %}
{% if has_vmt | default(true) %}
    count(case when vmt >= 0 and {{ measure }} > highest_g_per_mi then 1 end) as high_rate_rows,
    sum({{ measure }} * vmt) as emissions,
    sum(vmt) as vmt
{% else %}
    0 as high_rate_rows, cast(null as double) as emissions, cast(null as double) as vmt
{% endif %}
from hydrocarbons
cross join (
    select
        {{ plausible("highest", "voc_per_tog") }} as highest_voc_per_tog,
        {{ plausible("lowest", "voc_per_tog") }} as lowest_voc_per_tog,
        {{ plausible("highest", "any_g_per_mi") }} as highest_g_per_mi
) as bound
group by calendar_year, vehicle_class, model_year, process
