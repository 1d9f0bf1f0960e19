-- One row per entry of hap, process that it covers and basis, in grams. Model years before a class's first
-- entry and after its last get an empty ratio, as they are unknown and not zero.
--
-- An entry is in mg per g of TOG, VOC or PM, or is a rate in mg/mi that rises for each 10,000
-- miles on the vehicle. A rate counts once, so starts do not get it   (EPA 2002, section 2.4).
{% from "ratio_sources/macros.jinja" import hap_entries %}
with entry as (
    {{ hap_entries() | indent(4) }}
),

spanned as (
    select entry.*, span.term
    from entry
    cross join (select 'given' as term union all select 'rise' union all select 'before' union all select 'after') as span
    where case span.term
        when 'before' then first_model_year = first_year
        when 'after' then last_model_year = last_year
        when 'rise' then deterioration_mg_per_mi_per_10k_mi <> 0 and process <> 'start_exhaust'
        else basis <> 'rate' or process <> 'start_exhaust'
    end
)

select
    vehicle_class,
    process,
    cast(case term when 'before' then 0 when 'after' then last_year + 1 else first_model_year end as bigint) as first_model_year,
    cast(case term when 'before' then first_year - 1 when 'after' then 9999 else last_model_year end as bigint) as last_model_year,
    pollutant,
    case term when 'rise' then 'odometer_mi' when 'given' then replace(basis, 'rate', 'miles') else 'tog' end as basis,
    case term when 'given' then value / 1000 when 'rise' then deterioration_mg_per_mi_per_10k_mi / 1000 / 10000 end as ratio
from spanned
