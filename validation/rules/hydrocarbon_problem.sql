-- One row per row of hydrocarbons that lacks the TOG or VOC that its ratios apply to.
select
    row_id,
    case when used_tog is null then 'tog' else 'voc' end as column_name,
    cast(null as double) as value,
    case
        when used_tog is null and used_voc is null then 'a number for tog or voc'
        when used_tog is not null and exists (select 1 from chosen_moves_ratio)
            then 'a number, as the ratios of MOVES apply to VOC. Give it, or pass --voc-per-tog X'
        else
            'a number: exhaust needs TOG, and three-way catalysts need VOC too. Give both, or '
            || 'pass --voc-per-tog X (MOBILE6.2 runs from about 0.65 to 0.95 with age)'
    end as allowed
from hydrocarbon_part as part
inner join hydrocarbon_ratio_key as vehicle
    on
        same_key(part, vehicle, calendar_year, season, vehicle_class, model_year, process)
where used_tog is null or (needs_voc = 1 and used_voc is null)
