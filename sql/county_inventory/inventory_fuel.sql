-- One row per county, year and month in the inventory and fuel that serves it. A row without a
-- month is split evenly between the months or seasons that its fuel has.
with place as (
    select
        place_key,
        max(county_code) as county_code,
        max(calendar_year) as calendar_year,
        max(month) as month
    from inventory_row
    group by place_key
),

offered as (
    select
        place.place_key,
        place.calendar_year,
        listed.fuel,
        listed.season,
        place.month
    from place
    left join project_month as month on place.month = month.month
    inner join county_fuel as listed
        on coalesce(listed.county_code, '') = case
            when place.county_code in (select county_code from county_fuel) then place.county_code else ''
        end
    where
        coalesce(listed.calendar_year, place.calendar_year) = place.calendar_year
        and coalesce(listed.month = place.month, month.season = listed.season, 1 = 1)
)

select
    place_key,
    calendar_year,
    fuel,
    season,
    cast(1 as double) / count(*) over one_place as share,
    min(fuel) over one_place || ' ' || min(season) over one_place || ' ' || cast(count(*) over one_place as text)
        as fuel_set,
    case when month is null or count(*) over one_place > 1 then 'season ' else '' end as assumed
from offered
window one_place as (partition by place_key)
