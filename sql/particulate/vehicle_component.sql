-- One row per row of vehicle: all rates side by side, in g/mi, with the main assumptions. An
-- empty rate does not apply or cannot be known.
--
-- SO2 = 2 * (fuel sulfur - the sulfur in the sulfate); CO2 = g per gallon / mpg
-- The natural gas share emits its gasoline counterpart's carbon and no sulfur or lead, wears
-- brakes and tires alike, and has no CO2 estimate   (NCHRP 2004, sections 3, 5 and 6).
-- Zero-emission vehicles only wear brakes and tires.
with gasoline as (
    select
        row_id,
        sum(share * carbon_g_per_mi) as carbon,
        sum(share * lead_g_per_mi) as lead,
        sum(share * sulfate_g_per_mi) as sulfate,
        sum(share * nh3_g_per_mi) as nh3
    from gasoline_exhaust
    group by row_id
),

joined as (
    select
        assumed.*,
        assumed.engine_share * (1 - assumed.gas_share_of_engines) as liquid_share,
        case
            when assumed.fuel_type = 'gasoline' then assumed.engine_share * gasoline.carbon
            else assumed.natural_gas_share * gasoline.carbon
        end as gas_pm,
        case when assumed.fuel_type = 'gasoline' then gasoline.lead end as lead,
        coalesce(diesel.sulfate_g_per_mi, gasoline.sulfate) as sulfate,
        coalesce(diesel.nh3_g_per_mi, gasoline.nh3) as nh3,
        diesel.organic_carbon_g_per_mi as organic,
        diesel.elemental_carbon_g_per_mi as elemental
    from vehicle_assumption as assumed
    left join gasoline on assumed.row_id = gasoline.row_id
    left join diesel_exhaust as diesel on assumed.row_id = diesel.row_id
)

select
    joined.row_id,
    joined.label,
    joined.vehicle_class,
    joined.model_year,
    joined.size_um,
    joined.sulfur_ppm,
    joined.mpg,
    joined.speed_mph,
    gas_pm as gas_pm_g_per_mi,
    liquid_share * lead as lead_g_per_mi,
    liquid_share * sulfate as sulfate_g_per_mi,
    liquid_share * organic as organic_carbon_g_per_mi,
    liquid_share * elemental as elemental_carbon_g_per_mi,
    coalesce(gas_pm, 0) + case
        when liquid_share = 0 then 0
        when joined.fuel_type = 'gasoline' then liquid_share * (lead + sulfate)
        else liquid_share * (organic + elemental + sulfate)
    end as exhaust_pm_g_per_mi,
    constant.brake_g_per_mi * cut.brake_finer as brake_g_per_mi,
    constant.tire_g_per_mi_per_wheel * class.wheels * cut.tire_finer as tire_g_per_mi,
    liquid_share * constant.so2_per_sulfur * (
        sulfur_g_per_mi_per_ppm * sulfur_ppm
        - sulfate / (weight.sulfate_per_sulfur * weight.hydrated_per_sulfate)
    ) as so2_g_per_mi,
    engine_share * nh3 as nh3_g_per_mi,
    case when natural_gas_share = 0 then engine_share * {{ co2_g_per_mi("carbon", "joined.mpg") }} end
        as co2_g_per_mi,
    joined.diesel_rate_source
from joined
inner join size_fraction as cut on joined.size_um = cut.size_um
inner join mobile6_particulate_class as class on joined.vehicle_class = class.vehicle_class
inner join nchrp_co2_equation as carbon on joined.fuel_type = carbon.fuel_type
cross join nchrp_particulate_constant as constant
cross join mobile6_sulfur_constant as weight
