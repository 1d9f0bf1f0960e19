-- One row per Complex Model coefficient that applies to a pollutant and technology: the
-- rows for all technologies, and the technology's own.
select
    base.pollutant,
    base.technology,
    base.base_mg_per_mi,
    listed.technology as listed_for,
    listed.variable || coalesce('_' || listed.second_variable, '') as term,
    listed.coefficient
from mobile6_complex_base_rate as base
inner join mobile6_complex_coefficient as listed
    on base.pollutant = listed.pollutant and listed.technology in ('all', base.technology)
