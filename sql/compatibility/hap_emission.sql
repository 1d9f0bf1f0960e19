-- One row per row of hydrocarbons and additional HAP: those rows of hydrocarbon_emission, with the
-- columns of hydrocarbon_row.
select given.*, emitted.pollutant, emitted.emissions
from hydrocarbon_emission as emitted
cross join hydrocarbon_row as given
where exists (select 1 from hap) and emitted.row_id = given.row_id and emitted.pollutant in (select pollutant from hap)
