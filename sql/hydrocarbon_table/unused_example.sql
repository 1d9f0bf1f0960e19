-- One row per row of hydrocarbons that is the Atlanta example's, untouched, once that table also has a
-- row that you inserted. Results leave these out.
select given.row_id
from example_hydrocarbons as example
inner join hydrocarbons as given on example.row_id = given.row_id
where
{% for name, _ in columns_of("hydrocarbons")[1:] %}
    {{ "and " if not loop.first }}coalesce(example.{{ name }} = given.{{ name }}, coalesce(example.{{ name }}, given.{{ name }}) is null)
{% endfor %}
    and exists (
        select 1
        from hydrocarbons as own
        left join example_hydrocarbons as same
            on
                own.row_id = same.row_id
                and own.vehicle_class = same.vehicle_class
                and own.model_year = same.model_year
                and own.process = same.process
        where same.row_id is null
    )
