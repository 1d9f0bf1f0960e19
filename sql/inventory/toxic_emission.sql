-- One row per row of hydrocarbons and toxic, in the unit of the hydrocarbons.
select
    wide.*,
    emitted.pollutant,
    {{ of_toxic("emitted.pollutant", "wide.*_emissions") }} as emissions
from toxic_row as wide
cross join emitted_toxic as emitted
where wide.emission_type = emitted.emission_type
