-- One row per fuel that may serve the inventory: those of county_fuel, or project_default_fuel while
-- that table is empty. is_known is 0 where the table fuel lacks the fuel.
{% from "county_inventory/macros.jinja" import five_digits %}
with named as (
    select fuel, season, {{ five_digits("county_code") }} as county_code, calendar_year, month, 0 as is_default
    from county_fuel
    union all
    select fuel, season, null, null, null, 1
    from project_default_fuel
    where not exists (select 1 from county_fuel)
)

select named.*, case when known.fuel is null then 0 else 1 end as is_known
from named
left join (select distinct fuel, season from fuel) as known on named.fuel = known.fuel and named.season = known.season
