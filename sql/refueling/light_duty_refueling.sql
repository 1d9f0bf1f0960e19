-- One row per fuel and year: refueling of gasoline cars and light trucks, weighted by the default
-- fleet's travel. This is what a run of the VCCEP appendix gives.
select
    rate.fuel,
    rate.season,
    rate.calendar_year,
    sum(travel.vmt * rate.hydrocarbons_g_per_mi) / sum(travel.vmt) as hydrocarbons_g_per_mi,
    sum(travel.vmt * rate.benzene_mg_per_mi) / sum(travel.vmt) as benzene_mg_per_mi
from refueling_rate as rate
cross join mobile6_fleet_constant as constant
cross join mobile6_fleet_rate as travel
inner join vehicle_class as class on rate.vehicle_class = class.vehicle_class
where
    class.vehicle_group = 'light_gasoline'
    and travel.calendar_year = {{ lesser("rate.calendar_year", "constant.last_table_year") }}
    and travel.season = rate.season
    and travel.vehicle_class = rate.vehicle_class
    and travel.age = rate.calendar_year - rate.model_year
group by rate.fuel, rate.season, rate.calendar_year
