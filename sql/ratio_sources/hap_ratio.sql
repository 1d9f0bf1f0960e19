-- One row per entry of hap and process that it covers, in grams. Model years before a class's first
-- entry and after its last get a row with empty ratios, as they are unknown and not zero.
--
-- An entry is in mg per g of TOG, VOC or PM, or is a rate in mg/mi that rises for each 10,000
-- miles on the vehicle. A rate counts once, so starts do not get it   (EPA 2002, section 2.4).
{% from "ratio_sources/macros.jinja" import hap_entries %}
with entry as (
    {{ hap_entries() | indent(4) }}
),

spanned as (
    select entry.*, span.years, case span.years when 'given' then value / 1000 end as grams
    from entry
    cross join (select 'given' as years union all select 'before' union all select 'after') as span
    where case span.years
        when 'before' then first_model_year = first_year
        when 'after' then last_model_year = last_year
        else basis <> 'rate' or process <> 'start_exhaust'
    end
)

select
    vehicle_class,
    process,
    cast(case years when 'before' then 0 when 'after' then last_year + 1 else first_model_year end as bigint) as first_model_year,
    cast(case years when 'before' then first_year - 1 when 'after' then 9999 else last_model_year end as bigint) as last_model_year,
    pollutant,
    case when basis = 'tog' or years <> 'given' then grams else 0 end as ratio_to_tog,
    case when basis = 'voc' or years <> 'given' then grams else 0 end as ratio_to_voc,
    case when basis = 'pm' and years = 'given' then grams else 0 end as ratio_to_pm,
    case when basis = 'rate' and years = 'given' then grams else 0 end as g_per_mi,
    case years when 'given' then coalesce(deterioration_mg_per_mi_per_10k_mi, 0) / 1000 / 10000 else 0 end
        as g_per_mi_per_odometer_mi
from spanned
