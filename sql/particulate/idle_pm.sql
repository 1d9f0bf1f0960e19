-- One row per heavy diesel row of vehicle: exhaust PM at idle, after the size cut. The rates
-- ignore fuel sulfur and the 2007 standards, and none is known for natural gas.
select
    diesel.row_id,
    diesel.label,
    diesel.vehicle_class,
    diesel.model_year,
    diesel.size_um,
    diesel.engine_share * idle.g_per_hr * cut.diesel_finer as g_per_hr
from vehicle_assumption as diesel
inner join mobile6_idle_pm as idle
    on diesel.table_year between idle.first_model_year and idle.last_model_year
inner join size_fraction as cut on diesel.size_um = cut.size_um
where diesel.vehicle_group = 'heavy_diesel' and diesel.natural_gas_share = 0
