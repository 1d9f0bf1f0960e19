-- One row per row of county_fuel. is_known is 0 where the table fuel lacks its fuel.
{% from "county_inventory/macros.jinja" import five_digits %}
select
    named.fuel,
    named.season,
    {{ five_digits("county_code") }} as county_code,
    calendar_year,
    month,
    case when known.fuel is null then 0 else 1 end as is_known
from county_fuel as named
left join (select distinct fuel, season from fuel) as known on named.fuel = known.fuel and named.season = known.season
