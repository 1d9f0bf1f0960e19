-- One row per formulation of a fuel in fuel_year, as MOVES5 takes it: RVP and sulfur as given, with
-- no season, commingling or weathering. MOVES5 has no ratio for an ether or for more than E15.
--
-- Commands store this view.
{% set ranged = names_in("moves_fuel_range", "property") %}
with measured as (
    select
        blend.*,
        gasoline.benzene_vol_pct,
        case when blend.blend = 'ethanol' then blend.oxygenate_vol_pct else 0 end as ethanol_vol_pct
    from formulation as blend
    inner join gasoline_row as gasoline using (role, fuel, season, row_in_fuel)
    where role = 'fuel' and fuel in (select fuel from fuel_year)
),

judged as (
    select
        measured.*,
        bound.is_limit,
        case
            when case bound.property
{% for name in ranged %}
                when '{{ name }}' then measured.{{ name }}
{% endfor %}
            end not between bound.lowest - rounding_slack and bound.highest + rounding_slack then 1
            else 0
        end as is_outside
    from measured
    cross join moves_fuel_range as bound
    cross join project_limit
)

select
    cast(row_number() over (order by fuel, season, row_in_fuel, blend) as bigint) as formulation_id,
    fuel,
    season,
    max(share) as share,
{% for name in ranged %}
    max({{ name }}) as {{ name }},
{% endfor %}
    case when blend in ('plain', 'ethanol') then 1 - max(is_limit * is_outside) else 0 end as is_covered,
    max(is_outside) as extrapolated
from judged
group by fuel, season, row_in_fuel, blend
