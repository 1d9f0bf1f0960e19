-- One row per fuel and blend: its share of the market, and the mean oxygenate in it.
--
-- The means run over the gasoline that holds that oxygenate   (EPA 2002, section 3.2)
--
-- Commands store this view.
select
    fuel,
    season,
    blend,
    sum(share) as share,
    sum(share * oxygenate_vol_pct) / nullif(sum(share), 0) as oxygenate_vol_pct,
    sum(share * oxygen_wt_pct) / nullif(sum(share), 0) as oxygen_wt_pct,
    sum(share * rvp_waiver) as waived_share
from formulation
where role = 'fuel'
group by fuel, season, blend
