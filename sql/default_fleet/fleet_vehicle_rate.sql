-- One row per fuel, year, stand-in class and span of model years of the fleet: its hydrocarbons side by
-- side, in g/mi. An empty rate is a process that the vehicle lacks. With no local setting, these are the
-- national rates.
--
-- running exhaust = rate * (speed's factor - removed by inspection * repair factor)
-- running loss    = rate * speed's factor   (fitted to MOBILE6.2.03)
--
-- Commands store this view.
{% from "local_fleet/macros.jinja" import running_exhaust_at_speed, running_loss_at_speed, speed_joins %}
select
    rate.fuel,
    rate.season,
    rate.calendar_year,
    rate.fleet_class,
    rate.vehicle_class,
    rate.model_year,
    rate.oldest_model_year,
    rate.vmt,
    {{ running_exhaust_at_speed("tog") }} as running_tog,
    {{ running_exhaust_at_speed("voc") }} as running_voc,
    rate.start_tog,
    rate.start_voc,
    rate.hot_soak_g_per_mi,
    rate.diurnal_g_per_mi,
    {{ running_loss_at_speed() }} as running_loss_g_per_mi,
    rate.resting_loss_g_per_mi,
    rate.refueling_g_per_mi
from local_vehicle_rate as rate
cross join (select max(road_type) as road_type, max(speed_mph) as speed_mph from chosen_road) as road
{{ speed_joins() }}
