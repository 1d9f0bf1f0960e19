-- One row per fuel in fuel_year and group of vehicles: what oxygen does to their exhaust.
--
-- With e and s the shares of the ethers and of ethanol, and O their mean oxygen:
-- factor = 1 + a * e * min(O, knee) + b * s * min(O, knee) + c * s * (O past the knee, capped)
with blend as (
    select
        fuel,
        season,
        case when blend = 'ethanol' then 1 else 0 end as is_ethanol,
        sum(case when blend = 'plain' then 0 else share end) as share,
        sum(share * oxygen_wt_pct) / nullif(sum(case when blend = 'plain' then 0 else share end), 0)
            as oxygen
    from fuel_blend
    where fuel in (select fuel from fuel_year)
    group by 1, 2, 3
),

term as (
    select
        fuel,
        season,
        sum((1 - is_ethanol) * share * {{ lesser("oxygen", "oxygen_knee_wt_pct") }}) as ether,
        sum(is_ethanol * share * {{ lesser("oxygen", "oxygen_knee_wt_pct") }}) as ethanol,
        sum(is_ethanol * share * coalesce(
            {{ held("oxygen", "oxygen_knee_wt_pct", "highest_ethanol_oxygen_wt_pct") }}
            - oxygen_knee_wt_pct, 0
        )) as extra
    from blend
    cross join mobile6_fleet_constant
    group by fuel, season
),

by_basis as (
    select
        fuel,
        season,
        fuel_group,
        basis,
        1 + per_ether_oxygen * ether + per_ethanol_oxygen * ethanol + per_extra_ethanol_oxygen * extra
            as factor
    from term
    cross join mobile6_fleet_oxygen
)

select
    fuel,
    season,
    fuel_group,
    sum(case when basis = 'tog' then factor end) as on_tog,
    sum(case when basis = 'voc' then factor end) as on_voc
from by_basis
group by fuel, season, fuel_group
