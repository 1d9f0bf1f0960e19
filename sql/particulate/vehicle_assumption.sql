-- One row per row of vehicle: every input with its default filled in, and what follows from
-- the inputs alone.
--
-- deterioration = DR1 * M1 + DR2 * (M - M1), in 10,000 miles   (NCHRP 2004, section 3)
-- fuel sulfur   = density * ppm / 1,000,000 / mpg
-- A diesel's PM rate is the first of: the given one, its standard's, one that the report prints,
-- and on request PART5's.
--
-- Commands store this view.
with span as (
    select min(first_model_year) as first_year, max(last_model_year) as last_year
    from mobile6_fuel_economy
),

held as (
    select
        vehicle.*,
        cast({{ held("model_year", "span.first_year", "span.last_year") }} as bigint) as table_year,
        coalesce(odometer_mi, 0) as miles,
        case
            when second_deterioration_start_mi < odometer_mi then second_deterioration_start_mi
            else coalesce(odometer_mi, 0)
        end as first_miles
    from vehicle
    cross join span
),

rated as (
    select
        held.*,
        standard.limit_g_per_mi,
        standard.base_sulfur_ppm as limit_sulfur_ppm,
        printed.diesel_pm_g_per_mi as printed_g_per_mi,
        printed.base_sulfur_ppm as printed_sulfur_ppm,
        part5.total_pm * case part5.unit when 'g/mi' then 1 else work.bhp_hr_per_mi end
            as part5_g_per_mi,
        case
            when held.diesel_pm_g_per_mi is not null then 'given'
            when class.fuel_type = 'gasoline' then null
            when standard.limit_g_per_mi is not null then 'standard'
            when printed.diesel_pm_g_per_mi is not null then 'printed'
            when held.use_part5 = 1 then 'PART5'
        end as diesel_rate_source
    from held
    inner join vehicle_class as class on held.vehicle_class = class.vehicle_class
    left join mobile6_pm_limit as standard on {{ covers("standard", "held") }}
    left join mobile6_part5_rate as part5 on {{ covers("part5", "held") }}
    left join mobile6_conversion_factor as work on {{ covers("work", "held") }}
    left join nchrp_diesel_rate as printed
        on held.vehicle_class = printed.vehicle_class and held.model_year = printed.model_year
),

filled as (
    select
        held.row_id,
        held.label,
        held.vehicle_class,
        held.model_year,
        held.table_year,
        held.calendar_year,
        class.fuel_type,
        class.vehicle_group,
        class.gasoline_counterpart,
        held.technology,
        held.sulfur_ppm,
        coalesce(held.mpg, economy.mpg) as mpg,
        coalesce(held.speed_mph, constant.slow_speed_mph) as speed_mph,
        coalesce(held.size_um, chosen.size_um) as size_um,
        coalesce(held.catalyst_removed_share, 0) as catalyst_removed_share,
        coalesce(held.lead_g_per_gal, 0) as lead_g_per_gal,
        coalesce(held.leaded, 0) as leaded,
        coalesce(held.natural_gas_share, 0) as natural_gas_share,
        case held.diesel_rate_source
            when 'given' then held.diesel_pm_g_per_mi
            when 'standard' then held.limit_g_per_mi
            when 'printed' then held.printed_g_per_mi
            when 'PART5' then held.part5_g_per_mi
        end as diesel_pm_g_per_mi,
        case held.diesel_rate_source
            when 'standard' then held.limit_sulfur_ppm
            when 'printed' then held.printed_sulfur_ppm
            else coalesce(held.base_sulfur_ppm, constant.diesel_base_sulfur_ppm)
        end as base_sulfur_ppm,
        (
            coalesce(held.deterioration_g_per_mi_per_10k_mi, 0) * held.first_miles
            + coalesce(held.second_deterioration_g_per_mi_per_10k_mi, 0)
            * (held.miles - held.first_miles)
        ) / 10000 as deterioration_g_per_mi,
        constant.g_per_lb * case class.fuel_type
            when 'diesel' then fuel_weight.diesel_lb_per_gal else fuel_weight.gasoline_lb_per_gal
        end as fuel_g_per_gal,
        held.diesel_rate_source,
        1 - coalesce(held.zero_emission_share, 0) as engine_share
    from rated as held
    inner join vehicle_class as class on held.vehicle_class = class.vehicle_class
    inner join mobile6_fuel_economy as economy on {{ covers("economy", "held") }}
    cross join nchrp_particulate_constant as constant
    cross join mobile6_sulfur_constant as fuel_weight
    cross join project_default_vehicle as chosen
)

select
    filled.*,
    fuel_g_per_gal / mpg / 1000000 as sulfur_g_per_mi_per_ppm,
    case
        when natural_gas_share = 0 then 0
        when natural_gas_share < engine_share then natural_gas_share / engine_share
        else 1
    end as gas_share_of_engines
from filled
