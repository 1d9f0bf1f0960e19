-- One row per row of the inventory and toxic, in the inventory's unit, beside any figure that the
-- inventory itself gives. "assumed" names what it lacked and a default supplied.
select
    wide.row_id,
{% for name in shown | default(all_dimensions) %}
    wide.{{ name }}{{ " as county" if name == "county_code" }},
{% endfor %}
    emitted.pollutant,
    {{ of_toxic("emitted.pollutant", "wide.*_emissions") }} as emissions,
    wide.assumed,
    {{ of_toxic("emitted.pollutant", "wide.*_reported") }} as reported_emissions
from (
    select {% for name in ["row_id"] + shown | default(all_dimensions) %}{{ name }}, {% endfor %}has_exhaust,
    {% for toxic in toxics %}{{ toxic }}_emissions, {{ toxic }}_reported, {% endfor %}

    nullif(replace(trim(assumed), ' ', ', '), '') as assumed
    from inventory_toxic_row
) as wide
inner join emitted_toxic as emitted
    on emitted.emission_type = case wide.has_exhaust when 1 then 'exhaust' else 'evaporative' end
