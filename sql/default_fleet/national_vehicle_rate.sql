-- One row per fuel, year, stand-in class and span of model years of the national fleet: its
-- hydrocarbons side by side, in g/mi. An empty rate is a process that the vehicle lacks.
--
-- exhaust = reference rate * weather * sulfur * oxygen;  vapor = reference rate * weather
-- refueling = vented gallons * displacement + spillage. Diesels respond to nothing.
-- After a cold night only the liquid leaks of running loss remain   (MOBILE6.2.03).
with cold as (
    select vapor_group, avg(running_loss) as running_loss
    from mobile6_fleet_vapor_weather
    where max_temp_f = (select cold_day_f from mobile6_fleet_constant)
    group by vapor_group
),

conditions as computed_once (
    select
        given.*,
        pump.displacement_g_per_gal,
        given.min_temp_f + driving.driving_part_of_rise * (given.max_temp_f - given.min_temp_f) as driving_temp_f
    from fleet_case as given
    cross join mobile6_fleet_local_constant as driving
    inner join refueling_displacement as pump on given.fuel = pump.fuel and given.season = pump.season
)

select
    conditions.fuel,
    conditions.season,
    conditions.calendar_year,
    class.fleet_class,
    rate.vehicle_class,
    cast(conditions.calendar_year - rate.age as bigint) as model_year,
    cast(conditions.calendar_year - rate.last_age as bigint) as oldest_model_year,
    rate.vmt,
{% for process in ["running", "start"] %}
{% for basis in ["tog", "voc"] %}
    rate.{{ process }}_{{ basis }} * case
        when rate.fuel_group is null then 1
        else weather.{{ process }}_exhaust * sulfur.{{ process }}_exhaust * oxygen.on_{{ basis }}
    end as {{ process }}_{{ basis }},
{% endfor %}
{% endfor %}
    rate.hot_soak * vapor.hot_soak as hot_soak_g_per_mi,
    rate.diurnal * vapor.diurnal as diurnal_g_per_mi,
    rate.running_loss * case
        when conditions.min_temp_f <= constant.cold_night_f then cold.running_loss else vapor.running_loss
    end as running_loss_g_per_mi,
    rate.resting_loss * vapor.resting_loss as resting_loss_g_per_mi,
    rate.vented_gal_per_mi * conditions.displacement_g_per_gal + rate.spillage as refueling_g_per_mi,
    conditions.sulfur_ppm,
    conditions.driving_temp_f,
    case
        when conditions.min_temp_f <= constant.cold_night_f or conditions.max_temp_f <= constant.cold_day_f
            then (select min(driving_temp_f) from mobile6_fleet_inspection_weather)
        else conditions.driving_temp_f
    end as loss_temp_f
from conditions
cross join mobile6_fleet_constant as constant
cross join mobile6_fleet_rate as rate
inner join mobile6_fleet_class as class on rate.vehicle_class = class.vehicle_class
left join fleet_exhaust_factor as weather
    on conditions.fuel = weather.fuel and conditions.season = weather.season and rate.exhaust_group = weather.exhaust_group
left join fleet_vapor_factor as vapor
    on conditions.fuel = vapor.fuel and conditions.season = vapor.season and rate.vapor_group = vapor.vapor_group
left join cold on rate.vapor_group = cold.vapor_group
left join fleet_oxygen_factor as oxygen
    on conditions.fuel = oxygen.fuel and conditions.season = oxygen.season and rate.fuel_group = oxygen.fuel_group
left join fleet_sulfur_factor as sulfur
    on
        conditions.fuel = sulfur.fuel
        and conditions.season = sulfur.season
        and conditions.calendar_year = sulfur.calendar_year
        and rate.fuel_group = sulfur.fuel_group
where conditions.table_year = rate.calendar_year and conditions.season = rate.season
