-- One row per fuel or scenario that breaks a rule spanning its rows or its derived values.
-- Commands refuse such a fuel; after inserting fuels by SQL, check that this view is empty.
--
-- Commands store this view.
with whole as (
    select
        role,
        fuel,
        season,
        count(*) as listed_rows,
        count(market_share) as shared_rows,
        count(weight) as weighted_rows,
        count(min_temp_f) as temperature_rows,
        sum(market_share) as total_share
    from gasoline_row
    group by role, fuel, season
)

select
    role, fuel, season, 'fuel' as column_name, cast(null as double) as value,
    'each fuel once a season; this one is given twice or more. To combine rows into one fuel, '
    || 'give each a market_share' as allowed
from whole
where listed_rows > 1 and shared_rows < listed_rows
union all
select role, fuel, season, 'market_share', total_share, 'shares of one fuel that sum to 1'
from whole
where shared_rows = listed_rows and weighted_rows = 0
union all
select role, fuel, season, 'min_temp_f', null, 'temperatures on all rows of a fuel or on none'
from whole
where temperature_rows not in (0, listed_rows)
union all
select role, fuel, season, 't50_f', t50_f, 'a T50 in deg F that gives an E200 from 0 to 100'
from gasoline_row
where e200_pct not between 0 and 100
union all
select role, fuel, season, 't90_f', t90_f, 'a T90 in deg F that gives an E300 from 0 to 100'
from gasoline_row
where e300_pct not between 0 and 100
union all
select
    role, fuel, season, 'e200_pct', e200_pct,
    'E200 no higher than E300, also where they follow from T50 and T90'
from gasoline_row
where e200_pct > e300_pct
union all
select
    role, fuel, season, blend || '_vol_pct', oxygenate_vol_pct,
    'at most ' || cast(cast(limits.highest_oxygenate_vol_pct as integer) as text)
    || ' vol% in the blend that holds it; the equations were not fitted to more'
from formulation
cross join project_limit as limits
where oxygenate_vol_pct > limits.highest_oxygenate_vol_pct + limits.rounding_slack
