-- One row per scenario, season, vehicle class, process and SPECIATE profile: its share of the
-- TOG. The 2005 case has rows for each fuel; the 2020 cases have no fuel.
--
-- Light duty from 2001 (Tables 4-1 and 4-2) burns the scenario's blend; in 2020 the rest burns
-- E10. In 2005 all vehicles split between E0 and E10 by the fuel's ethanol share.
with ethanol as (
    select fuel, season, sum(case when blend = 'ethanol' then share else 0 end) as share
    from fuel_blend
    group by fuel, season
),

market as (
    select
        2020 as case_year, scenario, cast(null as text) as fuel, season,
        scenario as newer_blend, 'e10' as older_blend, cast(1 as double) as share
    from crc_scenario_gasoline
    union all
    select 2005, '2005', fuel, season, 'e10', 'e10', share from ethanol
    union all
    select 2005, '2005', fuel, season, 'e0', 'e0', 1 - share from ethanol
),

newer as (
    select 2005 as case_year, process, vehicle_type, season, newer_pct from crc_newer_share_2005
    union all
    select 2020, process, vehicle_type, season, newer_pct from crc_newer_share_2020
),

age as (
    select 1 as is_newer union all select 0
),

part as (
    select
        market.scenario,
        market.fuel,
        market.season,
        class.vehicle_class,
        listed.process,
        case age.is_newer when 1 then listed.newer_profile_use else listed.older_profile_use end
            as profile_use,
        case age.is_newer when 1 then market.newer_blend else market.older_blend end
            as ethanol_blend,
        -- Where the tables have no share, age makes no difference to the profile.
        market.share * case age.is_newer
            when 1 then coalesce(newer.newer_pct, 0) else 100 - coalesce(newer.newer_pct, 0)
        end / 100 as share
    from market
    inner join crc_speciation_process as listed on market.case_year = listed.case_year
    cross join crc_vehicle_class as class
    cross join age
    left join newer
        on
            market.case_year = newer.case_year
            and market.season = newer.season
            and listed.process = newer.process
            and class.vehicle_type = newer.vehicle_type
)

select
    part.scenario,
    part.fuel,
    part.season,
    part.vehicle_class,
    part.process,
    blend.profile,
    sum(part.share * blend.weight) as weight
from part
inner join blend_profile as blend
    on part.profile_use = blend.profile_use and part.ethanol_blend = blend.ethanol_blend
cross join project_limit as limits
where part.share > limits.rounding_slack
group by part.scenario, part.fuel, part.season, part.vehicle_class, part.process, blend.profile
