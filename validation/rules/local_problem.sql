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
select 'fleet_mix', 'vmt_share', 'a share above 0 for some class'
from (select sum(vmt_share) as vmt_share from fleet_mix) as whole
where vmt_share = 0
{% for name in ["fleet_road", "fleet_inspection", "fleet_altitude"] %}
union all
select '{{ name }}', null, 'at most one row' where (select count(*) from {{ name }}) > 1
{% endfor %}
