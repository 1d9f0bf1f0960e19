-- One row per source of ratios, class, process, span of model years and pollutant: its ratios to each
-- basis, side by side.
--
-- A basis that the source leaves out has a ratio of 0. One that is not known leaves every ratio empty.
--
-- Commands store this view.
with term as (
    select
{% for basis in bases %}
        case when given.basis = '{{ basis }}' then given.ratio when known.basis is not null then 0 end as to_{{ basis }},
{% endfor %}
        given.*
    from source_ratio as given
    left join project_ratio_basis as known on given.basis = known.basis
)

select
    ratio_source,
    vehicle_class,
    process,
    first_model_year,
    last_model_year,
    pollutant,
{% for basis in bases %}
    {{ whole_sum("to_" ~ basis) }} as ratio_to_{{ basis }}{{ "," if not loop.last }}
{% endfor %}
from term
group by ratio_source, vehicle_class, process, first_model_year, last_model_year, pollutant
