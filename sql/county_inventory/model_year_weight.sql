-- One row per calendar year in the inventory, source type, fuel and model year: its part of the
-- VOC where the inventory has no model years.
--
-- weight = travel share of the age * relative VOC per mile of the model year, rescaled to 1
with asked as (
    select distinct calendar_year
    from inventory_tidy
    where model_year is null and pollutant_code in (select pollutant_code from hydrocarbon_code)
),

span as (
    select min(model_year) as first_year, max(model_year) as last_year from moves_model_year_rate
),

weighted as (
    select
        asked.calendar_year,
        travel.source_type_id,
        rate.fuel_type_id,
        cast(asked.calendar_year - travel.age as bigint) as model_year,
        travel.travel_share * rate.relative_voc_per_mi as weight
    from asked
    cross join moves_travel_share as travel
    cross join span
    inner join moves_model_year_rate as rate
        on rate.model_year = {{ held("asked.calendar_year - travel.age", "first_year", "last_year") }}
)

select
    calendar_year,
    source_type_id,
    fuel_type_id,
    model_year,
    weight / sum(weight) over (partition by calendar_year, source_type_id, fuel_type_id) as weight
from weighted
