-- One row per heavy diesel row of vehicle: exhaust PM at idle, after the size cut. The rates
-- ignore fuel sulfur and the 2007 standards, and none is known for natural gas.
select
    listed.row_id,
    listed.label,
    listed.vehicle_class,
    listed.model_year,
    listed.size_um,
    listed.engine_share * idle.g_per_hr * cut.diesel_finer as g_per_hr
from vehicle_assumption as listed
inner join mobile6_idle_pm as idle
    on listed.table_year between idle.first_model_year and idle.last_model_year
inner join size_fraction as cut on listed.size_um = cut.size_um
where listed.vehicle_group = 'heavy_diesel' and listed.natural_gas_share = 0
