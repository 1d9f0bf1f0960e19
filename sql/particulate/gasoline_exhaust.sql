-- One row per row of vehicle and catalyst technology in it: carbon, lead, sulfate and NH3.
-- A diesel appears only where some of it burns natural gas, as its gasoline counterpart.
--
-- carbon  = Table 3-1 + deterioration, the removed catalysts counted as none
-- lead    = g/gal / mpg * salt weight * share emitted
-- sulfate = Table 3-3, linear in speed and in sulfur   (NCHRP 2004, section 3)
with mixed as (
    select
        listed.*,
        kind.technology as catalyst_technology,
        kind.catalyst_kind,
        kind.has_air_injection,
        counterpart.carbon_group,
        case
            when listed.fuel_type = 'gasoline' and listed.technology is not null
                then case when listed.technology = kind.technology then 1 else 0 end
            when kind.has_air_injection = 1 then 0
            when kind.catalyst_kind = 'none' then catalyst.no_catalyst
            when kind.catalyst_kind = 'oxidation' then catalyst.oxidation
            else catalyst.three_way
        end as share,
        case when listed.fuel_type = 'gasoline' then listed.deterioration_g_per_mi else 0 end
            as added_g_per_mi
    from vehicle_assumption as listed
    inner join vehicle_class as counterpart
        on listed.gasoline_counterpart = counterpart.vehicle_class
    inner join mobile6_catalyst_share as catalyst
        on
            listed.gasoline_counterpart = catalyst.vehicle_class
            and listed.table_year between catalyst.first_model_year and catalyst.last_model_year
    cross join catalyst_technology as kind
    where listed.fuel_type = 'gasoline' or listed.natural_gas_share > 0
),

looked_up as (
    select
        mixed.*,
        added_g_per_mi + case
            when leaded = 1 then carbon.leaded_g_per_mi
            when catalyst_kind = 'none' then carbon.non_catalyst_g_per_mi
            when has_air_injection = 1 then coalesce(standard.g_per_mi, carbon.catalyst_air_g_per_mi)
            else coalesce(standard.g_per_mi, carbon.catalyst_g_per_mi)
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
            when calendar_year <= constant.last_early_lead_year
                then constant.early_catalyst_lead_share
            else constant.late_catalyst_lead_share
        end as lead_emitted_share,
        case
            when speed_mph < constant.slow_speed_mph then 0
            when speed_mph > constant.fast_speed_mph then 1
            else
                (speed_mph - constant.slow_speed_mph)
                / (constant.fast_speed_mph - constant.slow_speed_mph)
        end as fast_weight,
        sulfur_ppm / constant.sulfate_base_sulfur_ppm as relative_sulfur
    from mixed
    inner join nchrp_gasoline_carbon as carbon
        on
            mixed.carbon_group = carbon.carbon_group
            and mixed.model_year between coalesce(carbon.first_model_year, mixed.model_year)
            and coalesce(carbon.last_model_year, mixed.model_year)
    inner join size_fraction as cut on mixed.size_um = cut.size_um
    cross join nchrp_particulate_constant as constant
    left join nchrp_gasoline_standard as standard
        on
            mixed.gasoline_counterpart = standard.vehicle_class
            and mixed.model_year >= standard.first_model_year
    where mixed.share > 0
)

select
    looked_up.row_id,
    looked_up.catalyst_technology as technology,
    looked_up.share,
    (1 - catalyst_removed_share) * intact_g_per_mi * intact_finer
    + catalyst_removed_share * removed_g_per_mi * removed_finer as carbon_g_per_mi,
    lead_salt_g_per_mi,
    lead_salt_g_per_mi * lead_emitted_share * intact_finer as lead_g_per_mi,
    (sulfate.slow_g_per_mi + fast_weight * (sulfate.fast_g_per_mi - sulfate.slow_g_per_mi))
    * relative_sulfur as sulfate_g_per_mi,
    ammonia.mg_per_mi / 1000 as nh3_g_per_mi
from looked_up
inner join nchrp_gasoline_sulfate as sulfate on looked_up.catalyst_technology = sulfate.technology
inner join nchrp_ammonia as ammonia
    on
        looked_up.vehicle_group = ammonia.vehicle_group
        and ammonia.catalyst_kind in ('all', looked_up.catalyst_kind)
