-- One row per scenario, season, vehicle class, process and SPECIATE profile: its share of the
-- TOG. The 2005 case has rows for each fuel; the 2020 cases have no fuel.
--
-- In 2005 all vehicles split between E0 and E10 by the fuel's ethanol share.
with ethanol as (
    select fuel, season, sum(case when blend = 'ethanol' then share else 0 end) as share
    from fuel_blend
    group by fuel, season
),

market as (
    select
        2020 as case_year, scenario, cast(null as text) as fuel, season,
        scenario as ethanol_blend, cast(1 as double) as share
    from crc_scenario_gasoline
    union all
    select 2005, '2005', fuel, season, 'e10', share from ethanol
    union all
    select 2005, '2005', fuel, season, 'e0', 1 - share from ethanol
)

select
    market.scenario,
    market.fuel,
    market.season,
    blend.vehicle_class,
    blend.process,
    blend.profile,
    sum(market.share * blend.weight) as weight
from market
inner join blend_weight as blend
    on
        market.case_year = blend.case_year
        and market.ethanol_blend = blend.ethanol_blend
        and market.season = blend.season
cross join project_limit as limits
where market.share > limits.rounding_slack
group by market.scenario, market.fuel, market.season, blend.vehicle_class, blend.process, blend.profile
