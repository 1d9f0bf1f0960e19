-- One row per fuel or scenario and value that is possible, but likelier a slip of unit.
-- Commands refuse these. The bounds are in project_plausible_range. A trace of an ether is no slip
-- where the gasoline is a published one, or a copy of it.
--
-- Commands store this view.
with measured as (
    select
        gasoline.role,
        gasoline.fuel,
        gasoline.season,
        bound.*,
        case bound.quantity
{% for name in ["benzene_vol_pct", "olefins_vol_pct", "sulfur_ppm", "t50_f", "t90_f"] %}
            when '{{ name }}' then gasoline.{{ name }}
{% endfor %}
            when 'summer_max_temp_f' then case gasoline.season when 'summer' then gasoline.max_temp_f end
            when 'oxygenate_vol_pct' then mtbe_vol_pct + etbe_vol_pct + ethanol_vol_pct + tame_vol_pct
        end as value,
        case
            when bound.quantity <> 'oxygenate_vol_pct' then replace(bound.quantity, 'summer_', '')
{% for name in names_in("mobile6_oxygenate", "oxygenate") %}
            when {{ name }}_vol_pct > 0 then '{{ name }}_vol_pct'
{% endfor %}
        end as column_name
    from gasoline_row as gasoline
    cross join project_plausible_range as bound
    where bound.quantity <> 'oxygenate_vol_pct' or not exists (
        select 1 from epa_appendix_fuel as published
        where
            published.mtbe_vol_pct = gasoline.mtbe_vol_pct and published.mtbe_vol_pct > 0
            and (published.aromatics_vol_pct = gasoline.aromatics_vol_pct or published.olefins_vol_pct = gasoline.olefins_vol_pct)
    )
)

select
    role,
    fuel,
    season,
    column_name,
    min(value) as value,
    lowest,
    suspicion
from measured
where value > 0 and value < lowest
group by role, fuel, season, column_name, lowest, suspicion
