-- One row per fuel and year in fuel_year, class in crosscheck_class, model year of ages 0 to 40 and
-- toxic: MOBILE6.2's ratio to VOC in running exhaust, beside MOVES5's where that is held. This is a
-- comparison, not MOVES.
--
-- MOBILE6.2's = ratio to VOC + ratio to TOG / MOVES5's VOC per TOG
{% set vehicles %}
select calendar_year, season, vehicle_class, year as model_year
from (select distinct calendar_year, season from fuel_year) as chosen
cross join crosscheck_class
inner join year on year between calendar_year - (select max(last_age) from moves_complex_weight) and calendar_year
{% endset %}
with older as computed_once (
{{ inline("select * from fleet_ratio where process = 'exhaust'", fleet_vehicle=vehicles) }}
),

newer as computed_once (
    select * from moves_ratio
),

span as (
    select min(first_model_year) as first_year, max(last_model_year) as last_year from moves_voc_per_tog
),

per_tog as computed_once (
    select * from class_voc_per_tog where reg_class_id = 0
)

select
    older.fuel,
    older.season,
    older.calendar_year,
    older.vehicle_class,
    older.model_year,
    older.pollutant,
    older.ratio_to_voc + older.ratio_to_tog / per_tog.voc_per_tog as mobile6_ratio,
    newer.ratio as moves5_ratio,
    case when newer.ratio is not null and newer.extrapolated = 1 then 1 else older.extrapolated end
        as extrapolated
from older
cross join span
inner join vehicle_class as class on older.vehicle_class = class.vehicle_class
inner join per_tog
    on
        older.vehicle_class = per_tog.vehicle_class
        and {{ held("older.model_year", "first_year", "last_year") }}
        between per_tog.first_model_year and per_tog.last_model_year
left join newer
    on
        older.fuel = newer.fuel
        and older.season = newer.season
        and older.calendar_year = newer.calendar_year
        and older.model_year = newer.model_year
        and older.pollutant = newer.pollutant
        and case when class.fuel_type = 'gasoline' or class.vehicle_class = 'LDDV' then class.fuel_type end
        = newer.fuel_type
