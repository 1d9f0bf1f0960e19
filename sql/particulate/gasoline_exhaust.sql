-- One row per row of vehicle and catalyst technology in it: carbon, lead, sulfate and NH3.
-- A diesel appears only where some of it burns natural gas, as its gasoline counterpart.
--
-- carbon  = Table 3-1 + deterioration, the removed catalysts counted as none
-- lead    = g/gal / mpg * salt weight * share emitted, the removed catalysts likewise
-- sulfate = Table 3-3, linear in speed and in sulfur   (NCHRP 2004, section 3)
-- Under the 2004 and 2007 standards, an intact catalyst's carbon is the limit less the sulfate
-- of the gasoline vehicles at the limit's sulfur   (MOBILE6.2.03).
--
-- Commands store this view.
with mixed as (
    select
        gasoline_vehicle.*,
        kind.technology as catalyst_technology,
        kind.catalyst_kind,
        kind.has_air_injection,
        counterpart.carbon_group,
        case
            when gasoline_vehicle.fuel_type = 'gasoline' and gasoline_vehicle.technology is not null
                then case when gasoline_vehicle.technology = kind.technology then 1 else 0 end
            when kind.catalyst_kind = 'none' then catalyst.no_catalyst
            else
                case kind.catalyst_kind when 'oxidation' then catalyst.oxidation else catalyst.three_way end
                * case kind.has_air_injection
                    when 1 then air.air_share_of_catalysts else 1 - air.air_share_of_catalysts
                end
        end as share,
        case when gasoline_vehicle.fuel_type = 'gasoline' then gasoline_vehicle.deterioration_g_per_mi else 0 end
            as added_g_per_mi,
        case when gasoline_vehicle.fuel_type = 'gasoline' then 1 - gasoline_vehicle.gas_share_of_engines else 0 end
            as gasoline_share,
        ({{ held("gasoline_vehicle.speed_mph", "constant.slow_speed_mph", "constant.fast_speed_mph") }}
        - constant.slow_speed_mph) / (constant.fast_speed_mph - constant.slow_speed_mph) as fast_weight
    from vehicle_assumption as gasoline_vehicle
    inner join vehicle_class as counterpart
        on gasoline_vehicle.gasoline_counterpart = counterpart.vehicle_class
    inner join mobile6_catalyst_share as catalyst
        on {{ covers("catalyst", "gasoline_vehicle", "gasoline_counterpart") }}
    inner join mobile6_air_injection_share as air
        on {{ covers("air", "gasoline_vehicle", "gasoline_counterpart") }}
    cross join catalyst_technology as kind
    cross join nchrp_particulate_constant as constant
    where gasoline_vehicle.fuel_type = 'gasoline' or gasoline_vehicle.natural_gas_share > 0
),

with_sulfate as (
    select
        mixed.*,
        (sulfate.slow_g_per_mi + fast_weight * (sulfate.fast_g_per_mi - sulfate.slow_g_per_mi))
        / constant.sulfate_base_sulfur_ppm as sulfate_per_ppm
    from mixed
    inner join nchrp_gasoline_sulfate as sulfate on mixed.catalyst_technology = sulfate.technology
    cross join nchrp_particulate_constant as constant
    where mixed.share > 0
),

looked_up as (
    select
        gasoline_vehicle.*,
        added_g_per_mi + case
            when leaded = 1 then carbon.leaded_g_per_mi
            when catalyst_kind = 'none' then carbon.non_catalyst_g_per_mi
            when standard.limit_g_per_mi is not null
                then standard.limit_g_per_mi - gasoline_share * sulfate_per_ppm * standard.base_sulfur_ppm
            when has_air_injection = 1 then carbon.catalyst_air_g_per_mi
            else carbon.catalyst_g_per_mi
        end as intact_g_per_mi,
        added_g_per_mi
        + case when leaded = 1 then carbon.leaded_g_per_mi else carbon.non_catalyst_g_per_mi end
            as removed_g_per_mi,
        case
            when leaded = 1 then cut.leaded_finer
            when catalyst_kind = 'none' then cut.non_catalyst_finer
            else cut.catalyst_finer
        end as intact_finer,
        case when leaded = 1 then cut.leaded_finer else cut.non_catalyst_finer end
            as removed_finer,
        lead_g_per_gal / mpg * constant.lead_salt_per_lead as lead_salt_g_per_mi,
        case
            when leaded = 1 or catalyst_kind = 'none' then constant.lead_emitted_share
            when model_year <= constant.last_early_lead_year then constant.early_catalyst_lead_share
            else constant.late_catalyst_lead_share
        end as intact_lead_share,
        constant.lead_emitted_share as removed_lead_share
    from with_sulfate as gasoline_vehicle
    inner join nchrp_gasoline_carbon as carbon
        on
            gasoline_vehicle.carbon_group = carbon.carbon_group
            and gasoline_vehicle.model_year between coalesce(carbon.first_model_year, gasoline_vehicle.model_year)
            and coalesce(carbon.last_model_year, gasoline_vehicle.model_year)
    inner join size_fraction as cut on gasoline_vehicle.size_um = cut.size_um
    cross join nchrp_particulate_constant as constant
    left join mobile6_pm_limit as standard
        on {{ covers("standard", "gasoline_vehicle", "gasoline_counterpart") }}
)

select
    looked_up.row_id,
    looked_up.catalyst_technology as technology,
    looked_up.share,
    (1 - catalyst_removed_share) * intact_g_per_mi * intact_finer
    + catalyst_removed_share * removed_g_per_mi * removed_finer as carbon_g_per_mi,
    lead_salt_g_per_mi,
    lead_salt_g_per_mi * (
        (1 - catalyst_removed_share) * intact_lead_share * intact_finer
        + catalyst_removed_share * removed_lead_share * removed_finer
    ) as lead_g_per_mi,
    sulfate_per_ppm * sulfur_ppm as sulfate_g_per_mi,
    ammonia.mg_per_mi / 1000 as nh3_g_per_mi
from looked_up
inner join nchrp_ammonia as ammonia
    on
        looked_up.vehicle_group = ammonia.vehicle_group
        and ammonia.catalyst_kind in ('all', looked_up.catalyst_kind)
