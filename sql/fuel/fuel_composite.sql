-- One row per fuel: its grades and formulations as one share-weighted gasoline.
--
-- property = sum(market share * property)   (EPA 2002, section 3.2)
--
-- Commands store this view.
with base as (
    select
        fuel,
        season,
        sum(weight * rvp_psi) as rvp_psi,
        sum(weight * aromatics_vol_pct) as aromatics_vol_pct,
        sum(weight * olefins_vol_pct) as olefins_vol_pct,
        sum(weight * benzene_vol_pct) as benzene_vol_pct,
        sum(weight * e200_pct) as e200_pct,
        sum(weight * e300_pct) as e300_pct,
        -- Weathering has steps, so equal temperatures must not pick up rounding.
        case
            when count(min_temp_f) < count(*) then null
            when min(min_temp_f) = max(min_temp_f) then min(min_temp_f)
            else sum(weight * min_temp_f)
        end as min_temp_f,
        case
            when count(max_temp_f) < count(*) then null
            when min(max_temp_f) = max(max_temp_f) then min(max_temp_f)
            else sum(weight * max_temp_f)
        end as max_temp_f
    from gasoline_row
    where role = 'fuel'
    group by fuel, season
),

oxygenates as (
    select
        fuel,
        season,
        sum(case when blend = 'ethanol' then share else 0 end) as ethanol_share,
        sum(case when blend = 'ethanol' then waived_share else 0 end) as waived_share,
        sum(case when blend in ('plain', 'ethanol') then 0 else share end) as ether_share,
        sum(case when blend = 'mtbe' then share * oxygenate_vol_pct else 0 end)
            as mean_mtbe_vol_pct,
        coalesce(
            sum(share * oxygen_wt_pct)
            / nullif(sum(case when blend = 'plain' then 0 else share end), 0),
            0
        ) as oxygenated_oxygen_wt_pct
    from fuel_blend
    group by fuel, season
)

select
    base.*,
    oxygenates.ethanol_share,
    oxygenates.waived_share,
    oxygenates.ether_share,
    oxygenates.mean_mtbe_vol_pct,
    oxygenates.oxygenated_oxygen_wt_pct
from base
inner join oxygenates on base.fuel = oxygenates.fuel and base.season = oxygenates.season
