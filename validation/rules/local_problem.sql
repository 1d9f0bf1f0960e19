-- One row per fault in the tables of a local fleet that spans their rows. Commands refuse these.
with age_span as (
    select
        age_class,
        count(distinct case when age <= constant.oldest_age then age end) as ages,
        max(constant.oldest_age) as oldest_age,
        sum(case when age > 0 then share end) as older_share
    from fleet_age
    cross join mobile6_toxics_constant as constant
    group by age_class, calendar_year
),

share as (
    select 'fleet_age' as table_name, 'share' as column_name, ' for ' || age_class as whose, calendar_year, share from fleet_age
    union all
    select 'fleet_mix', 'vmt_share', '', null, vmt_share from fleet_mix
    union all
    select 'fleet_year_mix', 'vmt_share', '', calendar_year, vmt_share from fleet_year_mix
),

whole as (
    select
        table_name,
        column_name,
        whose || coalesce(' in ' || cast(calendar_year as text), '') as whose,
        sum(share) as total,
        max(abs(share - round(share))) as most_decimals
    from share
    group by table_name, column_name, share.whose, calendar_year
)

select
    'fleet_age' as table_name,
    'age' as column_name,
    'each age from 0 to ' || cast(oldest_age as text) || ' for ' || age_class || ', with 0 where it has no vehicles' as allowed
from age_span
where ages <= oldest_age
union all
select 'fleet_age', 'share', 'some vehicles of ' || age_class || ' that are not new'
from age_span
where older_share = 0
union all
select 'fleet_age', 'age', 'each age of ' || age_class || ' once'
from fleet_age
group by age_class, calendar_year, age
having count(*) > 1
union all
select table_name, column_name, 'a share above 0 for some class' from whole where total = 0 and column_name = 'vmt_share'
union all
-- One percent among fractions, or a list that is cut short, would be rescaled into other shares.
select
    table_name,
    column_name,
    'fractions that sum to 1, percents that sum to 100, or counts; these sum to ' || cast(round(total, 4) as text) || whose
from whole
cross join project_limit
where
    ((most_decimals > 0 and total <= lowest_count) or abs(total - 100) <= percent_doubt)
    and abs(total - 1) > share_tolerance + rounding_slack and abs(total / 100 - 1) > share_tolerance + rounding_slack
union all
select distinct
    case when age_class is null then 'fleet_year_mix' else 'fleet_age' end,
    'calendar_year',
    'shares for ' || cast(calendar_year as text) || ', or for one year alone'
from share_year
where given_year is null and calendar_year in (select calendar_year from fuel_year)
{% for name in ["fleet_road", "fleet_inspection", "fleet_altitude"] %}
union all
select '{{ name }}', null, 'at most one row' where (select count(*) from {{ name }}) > 1
{% endfor %}
