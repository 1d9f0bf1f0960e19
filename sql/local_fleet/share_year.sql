-- One row per calendar year, and age class or the mix, that the local fleet has shares for: the year whose
-- rows serve it, or 0 for the rows without a year.
--
-- A year takes its own rows, or else those without a year, or else those of the only year there is. Where
-- there are several years and none fits, given_year is empty, and the fleet has no result for that year.
with held as (
    select distinct age_class, coalesce(calendar_year, 0) as given_year from fleet_age
    union
    select null, 0 from fleet_mix
    union
    select null, calendar_year from fleet_year_mix
)

select
    year.year as calendar_year,
    age_class,
    cast(coalesce(
        max(case when given_year in (year.year, 0) then given_year end),
        case when count(*) = 1 then max(given_year) end
    ) as bigint) as given_year
from held
cross join year
group by year.year, age_class
