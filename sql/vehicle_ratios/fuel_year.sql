-- One row per fuel and calendar year that the fleet views cover. Each year in fleet_year has
-- your own fuels, and the published ones of 1990, 1996 or 2007, whichever was then the latest.
-- The fuels and years in extra_fuel_year, hydrocarbons and road_link are covered too.
--
-- Commands store this view.
with in_force as (
    select
        fleet_year.calendar_year,
        coalesce(max(case when year <= fleet_year.calendar_year then year end), min(year)) as year
    from fleet_year
    cross join epa_appendix_fuel
    group by fleet_year.calendar_year
),

-- SQLite indexes a computed name only if it has a type.
published as computed_once (
    select cast(fuel as text) as fuel, season, year from published_fuel
)

select fuel.fuel, fuel.season, in_force.calendar_year
from fuel
left join published on fuel.fuel = published.fuel and fuel.season = published.season
cross join in_force
where coalesce(published.year, in_force.year) = in_force.year
union
select fuel, season, calendar_year from extra_fuel_year
union
select fuel, season, calendar_year from hydrocarbons
union
select fuel, season, calendar_year from road_link
