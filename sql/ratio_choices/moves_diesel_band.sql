-- One row per row of moves_diesel_ratio. The first and last spans hold for all earlier and later model years.
select
    pollutant,
    cast(coalesce(nullif(first_model_year, min(first_model_year) over ()), 0) as bigint) as first_model_year,
    cast(coalesce(nullif(last_model_year, max(last_model_year) over ()), 9999) as bigint) as last_model_year,
    ratio_to_voc
from moves_diesel_ratio
