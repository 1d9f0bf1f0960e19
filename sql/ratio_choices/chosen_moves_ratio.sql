-- One row per fuel, group of processes, span of model years and pollutant that ratio_option takes from
-- MOVES. The first and last spans hold for all earlier and later model years.
--
-- A pollutant that has entries in hap keeps those.
--
-- Commands store this view.
select
    fuel_type,
    process,
    cast(coalesce(nullif(first_model_year, (select min(first_model_year) from moves_hap_ratio)), 0) as bigint)
        as first_model_year,
    cast(coalesce(nullif(last_model_year, (select max(last_model_year) from moves_hap_ratio)), 9999) as bigint)
        as last_model_year,
    pollutant,
    ratio_to_voc
from (
    select fuel_type, process, first_model_year, last_model_year, pollutant, ratio_to_voc
    from moves_hap_ratio
    where 'moves' in (select haps from ratio_option) and pollutant not in (select lower(pollutant) from hap)
    union all
    select 'diesel', 'exhaust', first_model_year, last_model_year, pollutant, ratio_to_voc
    from moves_diesel_ratio
    where 'moves' in (select diesel from ratio_option)
) as chosen
