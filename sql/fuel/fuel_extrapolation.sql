-- One row per fuel and property that lies outside the range that MOBILE6.2 accepts.
--
-- Commands store this view.
with measured as (
    select
        composite.fuel,
        composite.season,
        accepted.property,
        case accepted.property
            when 'rvp_psi' then composite.rvp_psi
            when 'aromatics_vol_pct' then composite.aromatics_vol_pct
            when 'olefins_vol_pct' then composite.olefins_vol_pct
            when 'benzene_vol_pct' then composite.benzene_vol_pct
            when 'e200_pct' then composite.e200_pct
            when 'e300_pct' then composite.e300_pct
        end as value,
        accepted.lowest,
        accepted.highest
    from fuel_composite as composite
    cross join mobile6_fuel_range as accepted
    union all
    select
        blend.fuel,
        blend.season,
        blend.blend || '_vol_pct',
        blend.oxygenate_vol_pct,
        0,
        oxygenate.max_vol_pct
    from fuel_blend as blend
    inner join mobile6_oxygenate as oxygenate on blend.blend = oxygenate.oxygenate
)

select measured.*
from measured
cross join project_limit as limits
where value < lowest - limits.rounding_slack or value > highest + limits.rounding_slack
