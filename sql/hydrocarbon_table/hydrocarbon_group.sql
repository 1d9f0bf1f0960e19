-- One row per row of hydrocarbons, with the keys that toxic_total sums by. A total is one fuel,
-- season and year. The Atlanta example is left out once you have inserted a row.
select
    hydrocarbons.*,
    fuel || ' ' || season || ' ' || cast(calendar_year as text) as total_key,
    fuel || ' ' || season || ' ' || cast(calendar_year as text) as travel_key,
    fuel || ' ' || season || ' ' || cast(calendar_year as text) || ' ' || vehicle_class || ' '
    || cast(model_year as text) as vehicle_key,
    coalesce(place, '') as place_key
from hydrocarbons
where is_in_use(row_id)
