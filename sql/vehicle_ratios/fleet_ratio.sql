-- One row per fuel, calendar year, vehicle class, model year, process and toxic, with
-- off-cycle factors applied: toxic = TOG * ratio_to_tog + VOC * ratio_to_voc. Running and
-- start exhaust share the exhaust rows. fuel_year says which fuels and years it covers.
with outside as (
    select fuel, season from fuel_extrapolation group by fuel, season
),

-- Left to itself, SQLite would work out these two steps again for each row.
vehicle as computed_once (
    select calendar_year, season, vehicle_class, model_year, process, mix_id
    from vehicle_process
    where process = ratio_process and mix_id is not null
),

mix as computed_once (
    select * from mix_ratio
),

ratio as (
    select
        mix.fuel,
        mix.season,
        mix.mix_id,
        emitted.pollutant,
        {{ of_toxic("emitted.pollutant", "mix.*_to_tog") | indent(4) }} as ratio_to_tog,
        {{ toxic_to_voc("emitted.pollutant") | indent(4) }} as ratio_to_voc
    from mix
    cross join emitted_toxic as emitted
    where mix.emission_type = emitted.emission_type
)

select
    fuel_year.fuel,
    fuel_year.season,
    fuel_year.calendar_year,
    vehicle.vehicle_class,
    vehicle.model_year,
    vehicle.process,
    ratio.pollutant,
    ratio.ratio_to_tog,
    ratio.ratio_to_voc,
    case when outside.fuel is null then 0 else 1 end as extrapolated
from fuel_year
left join outside on fuel_year.fuel = outside.fuel and fuel_year.season = outside.season
cross join vehicle
cross join ratio
where
    fuel_year.calendar_year = vehicle.calendar_year
    and fuel_year.season = vehicle.season
    and fuel_year.fuel = ratio.fuel
    and fuel_year.season = ratio.season
    and vehicle.mix_id = ratio.mix_id
