-- One row per fuel or scenario and value that is possible, but likelier a slip of unit.
-- Commands warn of these. The bounds are in project_plausible_range.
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
            when bound.quantity <> 'oxygenate_vol_pct' then bound.quantity
{% for name in names_in("mobile6_oxygenate", "oxygenate") %}
            when {{ name }}_vol_pct > 0 then '{{ name }}_vol_pct'
{% endfor %}
        end as column_name
    from gasoline_row as gasoline
    cross join project_plausible_range as bound
)

select
    role,
    fuel,
    season,
    column_name || ' is under ' || cast(lowest as text) || ', which looks like '
    || case when column_name like '%vol_pct' then 'a fraction: ' else 'another unit: ' end
    || suspicion as doubt,
    1 as row_count,
    fuel as example,
    quantity,
    column_name,
    lowest
from measured
where value > 0 and value < lowest
group by role, fuel, season, quantity, column_name, lowest, suspicion
