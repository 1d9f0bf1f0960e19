-- One row per row of hydrocarbons and toxic, in the unit of the hydrocarbons. hydrocarbon_emission
-- has these and the additional HAPs.
select
    given.*,
    emitted.pollutant,
    {{ of_toxic("emitted.pollutant", "given.*_emissions") }} as emissions
from toxic_row as given
cross join emitted_toxic as emitted
where given.emission_type = emitted.emission_type
