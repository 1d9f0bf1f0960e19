-- One row per row of vehicle and value that is possible, but likelier a slip of unit. Commands refuse these.
with measured as (
    select
        given.row_id,
        bound.*,
        case bound.quantity
{% for name in ["diesel_pm_g_per_mi", "deterioration_g_per_mi_per_10k_mi", "lead_g_per_gal"] %}
            when '{{ name }}' then given.{{ name }}
{% endfor %}
            when 'vehicle_sulfur_ppm' then given.sulfur_ppm
        end as value
    from vehicle as given
    cross join project_plausible_range as bound
)

select
    row_id,
    replace(quantity, 'vehicle_', '') || case
        when value > highest then ' is over ' || cast(highest as text)
        else ' is under ' || cast(lowest as text)
    end || '; ' || suspicion as doubt,
    1 as row_count,
    'row ' || cast(row_id as text) as example
from measured
where value > highest or (value > 0 and value < lowest)
