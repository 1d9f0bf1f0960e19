-- One row per vehicle class, model year and pollutant: the default rate, with its assumptions.
-- Gasoline has the model year's catalysts, intact, and no lead. Diesel carbon appears only under
-- the 2004 and 2007 standards, and where the NCHRP report prints a rate.
select vehicle_class, model_year, pollutant, g_per_mi, size_um, sulfur_ppm, mpg, speed_mph
from vehicle_rate
where label = 'default'
