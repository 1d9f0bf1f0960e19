-- One row per Complex Model coefficient that applies to a pollutant and technology: the
-- rows for all technologies, and the technology's own.
select
    base.pollutant,
    base.technology,
    base.base_mg_per_mi,
    published.technology as listed_for,
    published.variable || coalesce('_' || published.second_variable, '') as term,
    published.coefficient
from mobile6_complex_base_rate as base
inner join mobile6_complex_coefficient as published
    on base.pollutant = published.pollutant and published.technology in ('all', base.technology)
