-- One row per fuel, calendar year, vehicle class, model year, process and toxic, with
-- off-cycle factors applied: toxic = TOG * ratio_to_tog + VOC * ratio_to_voc. Running and
-- start exhaust share the exhaust rows. Add a row to fleet_year to see another year.
with outside as (
    select fuel, season from fuel_extrapolation group by fuel, season
),

covered as (
    select
        fuel_year.*,
        fuel_number.fuel_id,
        case when outside.fuel is null then 0 else 1 end as extrapolated
    from fuel_year
    inner join fuel_number
        on fuel_year.fuel = fuel_number.fuel and fuel_year.season = fuel_number.season
    left join outside on fuel_year.fuel = outside.fuel and fuel_year.season = outside.season
)

select
    covered.fuel,
    covered.season,
    covered.calendar_year,
    listed.vehicle_class,
    listed.model_year,
    listed.process,
    ratio.pollutant,
    ratio.ratio_to_tog,
    ratio.ratio_to_voc,
    covered.extrapolated
from covered
cross join vehicle_process as listed
cross join mix_ratio as ratio
where
    covered.calendar_year = listed.calendar_year
    and covered.season = listed.season
    and listed.process = listed.ratio_process
    and covered.fuel_id = ratio.fuel_id
    and listed.mix_id = ratio.mix_id
