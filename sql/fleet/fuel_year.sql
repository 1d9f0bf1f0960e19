-- One row per fuel and calendar year that the fleet views cover: the years in fleet_year,
-- and those in hydrocarbons.
select fuel.fuel, fuel.season, fleet_year.calendar_year
from fuel
cross join fleet_year
union
select fuel, season, calendar_year from hydrocarbons
