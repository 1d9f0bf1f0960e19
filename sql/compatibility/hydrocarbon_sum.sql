-- One row per total, fuel and mix: the hydrocarbons that share MOBILE6.2's ratios. Rates are
-- weighted by vmt.
select
    total_key,
    travel_key,
    fuel,
    season,
    mix_id,
    {{ whole_sum("used_tog * coalesce(vmt, 1)") }} as used_tog,
    {{ whole_sum("counted_voc * coalesce(vmt, 1)") }} as counted_voc
from hydrocarbon_row
where mix_id is not null
group by total_key, travel_key, fuel, season, mix_id
