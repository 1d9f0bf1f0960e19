-- One row per row of hydrocarbons and toxic, in the unit of the hydrocarbons.
select
    wide.*,
    emitted.pollutant,
    case emitted.pollutant
        when 'benzene' then wide.benzene_emissions
        when 'mtbe' then wide.mtbe_emissions
        when 'butadiene' then wide.butadiene_emissions
        when 'formaldehyde' then wide.formaldehyde_emissions
        when 'acetaldehyde' then wide.acetaldehyde_emissions
        else wide.acrolein_emissions
    end as emissions
from toxic_row as wide
cross join emitted_toxic as emitted
where wide.emission_type = emitted.emission_type
