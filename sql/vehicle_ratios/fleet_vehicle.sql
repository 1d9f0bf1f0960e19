-- One row per calendar year, season, vehicle class and model year that the fleet views
-- cover: 25 model years unless fleet_year says otherwise, and those in hydrocarbons.
select
    fleet_year.calendar_year,
    season.season,
    vehicle_class.vehicle_class,
    year.year as model_year
from fleet_year
cross join mobile6_toxics_constant as constant
inner join year
    on year.year between
        coalesce(fleet_year.oldest_model_year, fleet_year.calendar_year - constant.oldest_age)
        and fleet_year.calendar_year
cross join season
cross join vehicle_class
union
select calendar_year, season, vehicle_class, model_year from hydrocarbons
