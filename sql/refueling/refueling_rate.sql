-- One row per fuel and year in fleet_case, class and model year: hydrocarbons and benzene lost at
-- the pump, with onboard recovery and any Stage II in stage_ii.
--
-- Stage II = efficiency * (year - start) / phase-in years, the fraction held within 0 to 1
-- vented   = working * (1 - onboard efficiency) + (1 - working) * (1 - Stage II)
-- g/mi     = vented * displacement / mpg + spillage   (MOBILE6.2.03)
with dispensed as computed_once (
    select
        conditions.fuel,
        conditions.season,
        conditions.calendar_year,
        pump.displacement_g_per_gal,
        vapor.ratio,
        coalesce(stage_ii_efficiency, 0) as light_efficiency,
        coalesce(stage_ii_heavy_efficiency, stage_ii_efficiency, 0) as heavy_efficiency,
        coalesce({{ held("(conditions.calendar_year - stage_ii_start) / stage_ii_phase_in", 0, 1) }}, 0)
            as phased_in
    from fleet_case as conditions
    inner join refueling_displacement as pump on conditions.fuel = pump.fuel and conditions.season = pump.season
    inner join evaporative_ratio as vapor on conditions.fuel = vapor.fuel and conditions.season = vapor.season
    left join stage_ii
        on coalesce(stage_ii.fuel, '') = case
            when conditions.fuel in (select fuel from stage_ii) then conditions.fuel else ''
        end
    where vapor.process = 'refueling' and vapor.pollutant = 'benzene'
),

refueled as computed_once (
    select * from refueling_vehicle
),

lost as (
    select
        dispensed.*,
        refueled.vehicle_class,
        refueled.model_year,
        displacement_g_per_gal / mpg * (
            working_share * (1 - onboard_displacement_efficiency)
            + (1 - working_share) * (1 - phased_in * case vehicle_group
                when 'heavy_gasoline' then heavy_efficiency else light_efficiency
            end)
        ) as displacement_g_per_mi,
        refueled.spillage_g_per_mi
    from dispensed
    inner join refueled
        on dispensed.calendar_year = refueled.calendar_year and dispensed.season = refueled.season
    cross join mobile6_refueling_constant
)

select
    fuel,
    season,
    calendar_year,
    vehicle_class,
    model_year,
    displacement_g_per_mi + spillage_g_per_mi as hydrocarbons_g_per_mi,
    1000 * ratio * (displacement_g_per_mi + spillage_g_per_mi) as benzene_mg_per_mi,
    displacement_g_per_mi,
    spillage_g_per_mi
from lost
