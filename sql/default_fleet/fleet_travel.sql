-- One row per year, season and class of the national fleet: its miles, and those of all classes.
select
    rate.calendar_year as table_year,
    rate.season,
    class.fleet_class,
    sum(rate.vmt) as class_vmt,
    sum(sum(rate.vmt)) over (partition by rate.calendar_year, rate.season) as fleet_vmt
from mobile6_fleet_rate as rate
inner join mobile6_fleet_class as class on rate.vehicle_class = class.vehicle_class
group by rate.calendar_year, rate.season, class.fleet_class
