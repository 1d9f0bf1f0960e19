-- One row per row of hydrocarbons that an entry of hap should cover and cannot.
with covered as (
    select
        pollutant,
        emission_type,
        vehicle_class,
        min(first_model_year) as first_year,
        max(last_model_year) as last_year
    from hap
    group by pollutant, emission_type, vehicle_class
)

select
    listed.row_id,
    'model_year' as column_name,
    cast(listed.model_year as double) as value,
    cast(first_year as text) || ' to ' || cast(last_year as text) || '; other model years of '
    || listed.vehicle_class || ' are missing from the HAP entries for ' || covered.pollutant
        as allowed
from hydrocarbon_row as listed
inner join covered
    on listed.vehicle_class = covered.vehicle_class and listed.emission_type = covered.emission_type
where listed.model_year not between first_year and last_year
union all
select
    emitted.row_id,
    case hap.basis when 'rate' then 'odometer_mi' else hap.basis end,
    null,
    'a number, which the HAP entry for ' || hap.pollutant || ' needs'
    || case when hap.basis in ('tog', 'voc') then ' (or pass --voc-per-tog X)' else '' end
from hap_emission as emitted
inner join hap
    on
        emitted.pollutant = hap.pollutant
        and emitted.vehicle_class = hap.vehicle_class
        and emitted.emission_type = hap.emission_type
        and emitted.model_year between hap.first_model_year and hap.last_model_year
where emitted.emissions is null
