-- One row per row of hydrocarbons that has toxics: those of hydrocarbon_emission, side by side.
with side_by_side as (
    select
        row_id,
        max(mix_id) as mix_id,
        max(needs_voc) as needs_voc,
        {{ toxics_as_columns("case when used_tog is not null then emissions end", "emissions") | indent(8) }}
    from hydrocarbon_emission
    where pollutant in (select pollutant from toxic)
    group by row_id
)

select
{% for name, _ in columns_of("hydrocarbons") %}
    given.{{ name }},
{% endfor %}
    given.total_key,
    given.travel_key,
    given.vehicle_key,
    given.place_key,
    process.emission_type,
    side_by_side.mix_id,
    side_by_side.needs_voc,
    given.used_tog,
    given.used_voc,
    case when side_by_side.needs_voc = 1 then given.used_voc else 0 end as counted_voc,
{% for toxic in toxics %}
    side_by_side.{{ toxic }}_emissions{{ "," if not loop.last }}
{% endfor %}
from side_by_side
cross join hydrocarbon_part as given
inner join process on given.process = process.process
where side_by_side.row_id = given.row_id
