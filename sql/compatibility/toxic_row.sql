-- One row per row of hydrocarbons that has toxics: those of hydrocarbon_emission, side by side.
with side_by_side as (
    select
        row_id,
        {{ toxics_as_columns("case when used_tog is not null then emissions end", "emissions") | indent(8) }}
    from hydrocarbon_emission
    where pollutant in (select pollutant from toxic)
    group by row_id
)

select
    given.*,
{% for toxic in toxics %}
    side_by_side.{{ toxic }}_emissions{{ "," if not loop.last }}
{% endfor %}
from hydrocarbon_row as given
inner join side_by_side on given.row_id = side_by_side.row_id
