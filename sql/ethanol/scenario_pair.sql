-- One row per scenario, formulation of a default fuel and formulation that replaces it. Under
-- the scenario "none" (the report's 2005 case) each formulation is its own replacement.
--
-- A scenario fuel that has a default fuel's name replaces that fuel alone.
--
-- Commands store this view.
with gasoline as (
    select * from exhaust_formulation
),

paired as (
    select
        choice.scenario,
        own.formulation_id as default_id,
        own.formulation_id as scenario_id,
        own.share
    from ethanol_case as choice
    inner join gasoline as own on own.role = 'fuel'
    where choice.scenario_fuel = 'own'
    union all
    select choice.scenario, own.formulation_id, other.formulation_id, own.share * other.share
    from ethanol_case as choice
    inner join gasoline as own on own.role = 'fuel'
    inner join gasoline as other
        on
            other.role = 'scenario'
            and own.season = other.season
            and other.fuel
            = case choice.scenario_fuel when 'by_name' then own.fuel else choice.scenario end
    where choice.scenario_fuel <> 'own'
)

select
    paired.scenario,
    own.fuel,
    own.season,
    paired.default_id,
    paired.scenario_id,
    paired.share,
    own.rvp_psi as default_rvp_psi,
    other.rvp_psi as scenario_rvp_psi,
    own.ethanol_vol_pct as default_ethanol_vol_pct,
    other.ethanol_vol_pct as scenario_ethanol_vol_pct,
    own.sulfur_ppm as default_sulfur_ppm,
    other.sulfur_ppm as scenario_sulfur_ppm,
    case when own.has_ether + other.has_ether > 0 then 1 else 0 end as has_ether
from paired
inner join gasoline as own on paired.default_id = own.formulation_id
inner join gasoline as other on paired.scenario_id = other.formulation_id
