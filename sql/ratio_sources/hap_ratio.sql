-- One row per entry of hap and process that it covers, in grams. Model years before a class's first
-- entry and after its last get a row with empty ratios, as they are unknown and not zero.
--
-- An entry is in mg per g of TOG, VOC or PM, or is a rate in mg/mi that rises for each 10,000
-- miles on the vehicle. A rate counts once, so starts do not get it   (EPA 2002, section 2.4).
with entry as (
    select hap.*, process.process
    from hap
    inner join process on hap.emission_type = process.emission_type
),

covered as (
    select vehicle_class, process, pollutant, min(first_model_year) as first_year, max(last_model_year) as last_year
    from entry
    group by vehicle_class, process, pollutant
)

select
    vehicle_class,
    process,
    first_model_year,
    last_model_year,
    pollutant,
    case basis when 'tog' then value / 1000 else 0 end as ratio_to_tog,
    case basis when 'voc' then value / 1000 else 0 end as ratio_to_voc,
    case basis when 'pm' then value / 1000 else 0 end as ratio_to_pm,
    case basis when 'rate' then value / 1000 else 0 end as g_per_mi,
    coalesce(deterioration_mg_per_mi_per_10k_mi, 0) / 1000 / 10000 as g_per_mi_per_odometer_mi
from entry
where basis <> 'rate' or process <> 'start_exhaust'
union all
select vehicle_class, process, 0, first_year - 1, pollutant, null, null, 0, 0, 0 from covered
union all
select vehicle_class, process, last_year + 1, 9999, pollutant, null, null, 0, 0, 0 from covered
