-- One row per county, year and month in the inventory and fuel that serves it. A row without a
-- month is split evenly between the months or seasons that its fuel has.
--
-- Commands store this view.
with place as (
    select distinct place_key, county_code, calendar_year, month from inventory_sum
),

offered as (
    select distinct place.place_key, place.calendar_year, place.month, serving.fuel, serving.season
    from place
    left join project_month as month on place.month = month.month
    inner join county_fuel as serving
        on coalesce(serving.county_code, '') = case
            when place.county_code in (select county_code from county_fuel) then place.county_code else ''
        end
    where
        coalesce(serving.calendar_year, place.calendar_year) = place.calendar_year
        and coalesce(serving.month = place.month, month.season = serving.season, true)
),

counted as (
    select
        offered.*,
        count(*) over one_place as fuels,
        group_concat(fuel || ' ' || season, ', ') over one_place as all_fuels
    from offered
    window one_place as (
        partition by place_key order by fuel, season rows between unbounded preceding and unbounded following
    )
)

select
    place_key,
    calendar_year,
    fuel,
    season,
    cast(1 as double) / fuels as share,
    row_key(all_fuels) as fuel_set,
    case when month is null or fuels > 1 then 'season ' else '' end as assumed
from counted
