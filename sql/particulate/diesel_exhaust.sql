-- One row per diesel row of vehicle: its sulfate, and its carbon where it gives a PM rate.
--
-- sulfate = fuel sulfur * share converted * weight of hydrated sulfate
-- carbon  = total PM - the sulfate at the sulfur that the rate was measured on
-- organic = carbon * the class's fraction; elemental is the rest   (NCHRP 2004, section 3)
--
-- Commands store this view.
with converted as (
    select
        diesel.*,
        class.organic_carbon_fraction,
        diesel.sulfur_g_per_mi_per_ppm * class.sulfur_to_sulfate_fraction
        * weight.sulfate_per_sulfur * weight.hydrated_per_sulfate as sulfate_per_ppm
    from vehicle_assumption as diesel
    inner join mobile6_particulate_class as class on diesel.vehicle_class = class.vehicle_class
    cross join mobile6_sulfur_constant as weight
    where diesel.fuel_type = 'diesel'
),

remaining as (
    select
        converted.*,
        diesel_pm_g_per_mi + deterioration_g_per_mi - sulfate_per_ppm * base_sulfur_ppm
            as uncut_carbon_g_per_mi
    from converted
)

select
    remaining.row_id,
    sulfate_per_ppm * base_sulfur_ppm as base_sulfate_g_per_mi,
    sulfate_per_ppm * sulfur_ppm as sulfate_g_per_mi,
    uncut_carbon_g_per_mi,
    uncut_carbon_g_per_mi * cut.diesel_finer * organic_carbon_fraction
        as organic_carbon_g_per_mi,
    uncut_carbon_g_per_mi * cut.diesel_finer * (1 - organic_carbon_fraction)
        as elemental_carbon_g_per_mi,
    ammonia.mg_per_mi / 1000 as nh3_g_per_mi
from remaining
inner join size_fraction as cut on remaining.size_um = cut.size_um
inner join nchrp_ammonia as ammonia on remaining.vehicle_group = ammonia.vehicle_group
