-- One row per fuel, blend, older or heavy technology and toxic: the ratio to TOG, with
-- the terms that make it.
--
-- ratio = (intercept + a * benzene + b * aromatics + c * (aromatics - benzene)) / divisor
--         + (intercept * relative + absolute) * oxygen / reference   (EPA 2002, Table 2.3)
-- TAME takes the MTBE column and ETBE the EtOH column; only its own blend emits an oxygenate.
with kind as (
    select oxygenate as blend, table_2_3_column as gasoline from mobile6_oxygenate
    union all
    select 'plain', 'baseline'
),

equation as (
    select kind.blend, printed.*
    from kind
    inner join epa_exhaust_equation as printed on printed.gasoline in ('all', kind.gasoline)
    where printed.pollutant = kind.blend or printed.pollutant not in (select blend from kind)
),

term as (
    select
        blend.fuel,
        blend.season,
        blend.blend,
        blend.share,
        equation.technology,
        equation.pollutant,
        equation.gasoline,
        equation.intercept / equation.divisor as constant_part,
        equation.per_benzene_vol_pct * blend.benzene_vol_pct / equation.divisor as benzene_part,
        (
            equation.per_aromatics_vol_pct * blend.aromatics_vol_pct
            + equation.per_other_aromatics_vol_pct
            * (blend.aromatics_vol_pct - blend.benzene_vol_pct)
        ) / equation.divisor as aromatics_part,
        case
            when equation.reference_oxygen_wt_pct is null then 0
            else
                (equation.intercept * equation.relative_change + equation.absolute_change)
                * blend.oxygen_wt_pct / equation.reference_oxygen_wt_pct
        end as oxygen_part
    from blend_property as blend
    inner join equation on blend.blend = equation.blend
),

fitted as (
    select term.*, constant_part + benzene_part + aromatics_part + oxygen_part as fitted_ratio
    from term
)

select fitted.*, case when fitted_ratio < 0 then 0 else fitted_ratio end as ratio from fitted
