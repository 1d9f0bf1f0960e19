-- One row per scenario, pair of formulations, vapor process and vehicle type: the numerator
-- and denominator of the vapor factor. The scenario "none" changes no RVP and has none.
--
-- vapor rate = A * RVP + B * RVP^2 + C   (CRC 2012, Equations 7 and 8, Table 3-5)
--
-- Commands store this view.
with side as (
    select 'default' as side union all select 'scenario'
),

sided as (
    select
        pair.*,
        side.side,
        case side.side when 'default' then default_rvp_psi else scenario_rvp_psi end as rvp_psi
    from scenario_pair as pair
    inner join ethanol_case as choice on pair.scenario = choice.scenario
    cross join side
    where choice.scenario_fuel <> 'own'
),

rate as (
    select
        sided.*,
        equation.process,
        equation.vehicle_type,
        equation.per_rvp_psi * rvp_psi
        + equation.per_rvp_psi_squared * rvp_psi * rvp_psi
        + equation.intercept as rate,
        case
            when rvp_psi between constant.lowest_vapor_rvp_psi and constant.highest_vapor_rvp_psi
                then 0
            else 1
        end as extrapolated
    from sided
    inner join crc_vapor_equation as equation on sided.season = equation.season
    cross join crc_constant as constant
)

select
    scenario,
    fuel,
    season,
    default_id,
    scenario_id,
    process,
    vehicle_type,
    max(share) as share,
    max(case when side = 'scenario' then rate end) as vapor_numerator,
    max(case when side = 'default' then rate end) as vapor_denominator,
    max(extrapolated) as extrapolated
from rate
group by scenario, fuel, season, default_id, scenario_id, process, vehicle_type
