-- One row per vehicle class and model year from 1970 to 2020: the vehicles behind
-- default_rate, on the latest fuel sulfur that the NCHRP report assumes.
select
    vehicle_class.vehicle_class,
    year.year as model_year,
    sulfur.sulfur_ppm,
    printed.diesel_pm_g_per_mi,
    printed.base_sulfur_ppm
from vehicle_class
cross join project_default_vehicle as chosen
inner join year on year.year between chosen.first_model_year and chosen.last_model_year
inner join nchrp_fuel_sulfur as sulfur
    on vehicle_class.fuel_type = sulfur.fuel_type and sulfur.is_latest = 1
left join nchrp_diesel_rate as printed
    on
        vehicle_class.vehicle_class = printed.vehicle_class
        and year.year = printed.model_year
        and year.year < (select min(first_model_year) from mobile6_pm_limit)
