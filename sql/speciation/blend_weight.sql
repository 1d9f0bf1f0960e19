-- One row per case, ethanol blend, season, vehicle class, process and SPECIATE profile: its share
-- of the TOG where the whole market sells that blend.
--
-- Light duty from 2001 (Tables 4-1 and 4-2) burns the blend; in 2020 the rest burns E10.
with market as (
    select 2020 as case_year, season, scenario as newer_blend, 'e10' as older_blend
    from crc_scenario_gasoline
    union all
    select 2005, season, 'e10', 'e10' from season
    union all
    select 2005, season, 'e0', 'e0' from season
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
        cast(market.case_year as bigint) as case_year,
        market.newer_blend,
        market.season,
        class.vehicle_class,
        speciated.process,
        case age.is_newer when 1 then speciated.newer_profile_use else speciated.older_profile_use end
            as profile_use,
        case age.is_newer when 1 then market.newer_blend else market.older_blend end
            as ethanol_blend,
        -- Where the tables have no share, age makes no difference to the profile.
        case age.is_newer
            when 1 then coalesce(newer.newer_pct, 0) else 100 - coalesce(newer.newer_pct, 0)
        end / 100.0 as share
    from market
    inner join crc_speciation_process as speciated on market.case_year = speciated.case_year
    cross join crc_vehicle_class as class
    cross join age
    left join newer
        on
            market.case_year = newer.case_year
            and market.season = newer.season
            and speciated.process = newer.process
            and class.vehicle_type = newer.vehicle_type
)

select
    part.case_year,
    part.newer_blend as ethanol_blend,
    part.season,
    part.vehicle_class,
    part.process,
    blend.profile,
    sum(part.share * blend.weight) as weight
from part
inner join blend_profile as blend
    on part.profile_use = blend.profile_use and part.ethanol_blend = blend.ethanol_blend
where part.share > 0
group by part.case_year, part.newer_blend, part.season, part.vehicle_class, part.process, blend.profile
