-- One row per listed row of a gasoline and blend that it is sold as: one blend for each
-- oxygenate, and plain gasoline for the rest of the market.
--
-- oxygen wt% = vol% * the oxygenate's factor   (MOBILE6.2.03)
-- Without shares, an oxygenate's share is its part of the oxygen, and its blend holds
-- the listed vol% / share. That keeps both the mean volumes and the oxygen (project rule).
--
-- Commands store this view.
with kind as (
    select oxygenate as blend, oxygen_wt_pct_per_vol_pct from mobile6_oxygenate
    union all
    select 'plain', 0
),

row_blend as (
    select
        gasoline_row.*,
        kind.blend,
        kind.oxygen_wt_pct_per_vol_pct,
        case kind.blend
            when 'mtbe' then mtbe_vol_pct
            when 'etbe' then etbe_vol_pct
            when 'ethanol' then ethanol_vol_pct
            when 'tame' then tame_vol_pct
            else 0
        end as listed_vol_pct,
        case kind.blend
            when 'mtbe' then mtbe_share
            when 'etbe' then etbe_share
            when 'ethanol' then ethanol_share
            when 'tame' then tame_share
        end as listed_share
    from gasoline_row
    cross join kind
),

totalled as (
    select
        row_blend.*,
        sum(listed_vol_pct * oxygen_wt_pct_per_vol_pct) over one_row as listed_oxygen_wt_pct,
        sum(listed_share) over one_row as listed_total_share
    from row_blend
    where blend = 'plain' or listed_vol_pct > 0
    window one_row as (partition by role, fuel, season, row_in_fuel)
),

shared as (
    select
        totalled.*,
        case
            when blend <> 'plain' then coalesce(
                listed_share,
                listed_vol_pct * oxygen_wt_pct_per_vol_pct / nullif(listed_oxygen_wt_pct, 0)
            )
            when listed_oxygen_wt_pct = 0 then 1
            else 1 - coalesce(listed_total_share, 1)
        end as share_of_row
    from totalled
),

blended as (
    select
        shared.*,
        case
            when listed_share is null then listed_vol_pct / nullif(share_of_row, 0)
            else listed_vol_pct
        end as oxygenate_vol_pct
    from shared
    cross join project_limit as limits
    where share_of_row > limits.rounding_slack and coalesce(weight, 1) > 0
)

select
    role,
    fuel,
    season,
    row_in_fuel,
    blend,
    weight * share_of_row as share,
    oxygenate_vol_pct,
    oxygenate_vol_pct * oxygen_wt_pct_per_vol_pct as oxygen_wt_pct,
    rvp_psi,
    sulfur_ppm,
    aromatics_vol_pct,
    olefins_vol_pct,
    e200_pct,
    e300_pct,
    t50_f,
    t90_f,
    rvp_waiver
from blended
