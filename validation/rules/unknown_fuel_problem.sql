-- One row per fuel and season that one of your tables names, and that the table fuel lacks. Rows that
-- need it have no result. Commands refuse these.
with named as (
    select 'hydrocarbons' as table_name, fuel, season from hydrocarbons
    union
    select 'road_link', fuel, season from road_link
    union
    select 'county_fuel', fuel, season from county_fuel
    union
    select 'extra_fuel_year', fuel, season from extra_fuel_year
    union
    select 'subtype_fuel', own.subtype_fuel, serving.season
    from subtype_fuel as own
    inner join county_fuel as serving on own.fuel = serving.fuel
)

select named.*, 'a fuel and season of the table fuel; insert it there, or copy it from named_fuel' as allowed
from named
where not exists (select 1 from fuel where named.fuel = fuel.fuel and named.season = fuel.season)
