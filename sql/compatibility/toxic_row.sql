-- One row per row of hydrocarbons that has toxics: those of hydrocarbon_emission, side by side.
{% from "compatibility/macros.jinja" import given_columns, used_columns %}
with side_by_side as (
    select
        row_id,
{% for name in given_columns[1:] + used_columns %}
        max({{ name }}) as {{ name }},
{% endfor %}
        {{ toxics_as_columns("case when used_tog is not null then emissions end", "emissions") | indent(8) }}
    from hydrocarbon_emission
    where pollutant in (select pollutant from toxic)
    group by row_id
)

select
{% for name in given_columns %}
    given.{{ name }},
{% endfor %}
    process.emission_type,
{% for name in used_columns %}
    given.{{ name }},
{% endfor %}
    case when given.needs_voc = 1 then given.used_voc else 0 end as counted_voc,
{% for toxic in toxics %}
    given.{{ toxic }}_emissions{{ "," if not loop.last }}
{% endfor %}
from side_by_side as given
inner join process on given.process = process.process
