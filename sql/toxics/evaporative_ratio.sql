-- One row per fuel, evaporative process and toxic: its mass fraction of the vapor.
--
-- ratio = multiplier * (intercept + a * oxygen + b * RVP) * content / divisor
-- (EPA 2002, Table 2.6). RVP is capped, and oxygen is that of the oxygenated blends alone.
--
-- Commands store this view.
with vapor as (
    select
        base.*,
        case
            when base.effective_rvp_psi > equation.evaporative_cap_psi
                then equation.evaporative_cap_psi
            else base.effective_rvp_psi
        end as capped_rvp_psi
    from effective_rvp as base
    cross join mobile6_rvp_equation as equation
),

term as (
    select
        vapor.fuel,
        vapor.season,
        equation.process,
        equation.pollutant,
        vapor.capped_rvp_psi,
        vapor.oxygenated_oxygen_wt_pct,
        case equation.content_property
{% for property in names_in("epa_evaporative_equation", "content_property") %}
            when '{{ property }}' then vapor.{{ property }}
{% endfor %}
        end as content_vol_pct,
        equation.multiplier * (
            equation.intercept
            + equation.per_oxygen_wt_pct * vapor.oxygenated_oxygen_wt_pct
            + equation.per_rvp_psi * vapor.capped_rvp_psi
        ) / equation.divisor as ratio_per_vol_pct
    from vapor
    cross join epa_evaporative_equation as equation
)

select
    term.*,
    case when ratio_per_vol_pct < 0 then 0 else ratio_per_vol_pct end * content_vol_pct as ratio
from term
