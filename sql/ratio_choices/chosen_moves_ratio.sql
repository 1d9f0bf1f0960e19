-- One row per fuel, group of processes, span of model years and pollutant that ratio_option takes from
-- MOVES. The first and last spans hold for all earlier and later model years.
--
-- A pollutant that has entries in hap keeps those.
--
-- Commands store this view.
select
    fuel_type,
    process,
    case first_model_year when (select min(first_model_year) from moves_hap_ratio) then 0 else first_model_year end
        as first_model_year,
    case last_model_year when (select max(last_model_year) from moves_hap_ratio) then 9999 else last_model_year end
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
