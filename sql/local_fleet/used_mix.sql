-- One row per calendar year and class of a local mix: its part of the miles. It is empty without a mix.
select
    served.calendar_year,
    given.fleet_class,
    given.vmt_share / sum(given.vmt_share) over (partition by served.calendar_year) as vmt_share
from share_year as served
inner join (
    select 0 as given_year, fleet_class, vmt_share from fleet_mix
    union all
    select calendar_year, fleet_class, vmt_share from fleet_year_mix
) as given on served.given_year = given.given_year
where served.age_class is null
