-- One row per county, year, month and fuel subtype in the inventory and fuel that serves it. A row
-- without a month is split evenly between the months or seasons that its fuel has. A place gets no fuel at all
-- if one of its fuels is not in the table fuel.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import five_digits %}
with given as (
    select distinct county_code, calendar_year, month, fuel_subtype_id, has_months
    from inventory_entry
    where pollutant in ('voc', 'tog')
),

place as (
    select distinct county_code, calendar_year, coalesce(each_month.month, given.month) as month, fuel_subtype_id
    from given
    left join project_month as each_month on given.has_months = 1
),

-- A county that county_fuel does not name takes the fuels that have no county.
placed as computed_once (
    select
        row_key(place.county_code, place.calendar_year, place.month, place.fuel_subtype_id) as place_key,
        place.fuel_subtype_id,
        place.calendar_year,
        place.month,
        month.season,
        case
            when place.county_code in (select {{ five_digits("county_code") }} from county_fuel) then place.county_code
            else ''
        end as served_as
    from place
    left join project_month as month on place.month = month.month
),

serving as computed_once (
    select *, cast(coalesce(county_code, '') as text) as served_as from serving_fuel
),

offered as (
    select distinct
        placed.place_key, placed.calendar_year, placed.month,
        coalesce(own.subtype_fuel, serving.fuel) as fuel, serving.season, serving.is_known
    from placed
    cross join serving
    left join subtype_fuel as own on serving.fuel = own.fuel and placed.fuel_subtype_id = own.fuel_subtype_id
    where
        placed.served_as = serving.served_as
        and coalesce(serving.calendar_year, placed.calendar_year) = placed.calendar_year
        and coalesce(serving.month = placed.month, placed.season = serving.season, true)
),

counted as (
    select
        offered.*,
        count(*) over one_place as fuels,
        sum(is_known) over one_place as known_fuels,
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
where known_fuels = fuels
