-- One row per row of hap that overlaps the one before, leaves a gap, or cannot apply.
with ordered as (
    select
        hap.*,
        max(last_model_year) over (
            partition by pollutant, emission_type, vehicle_class
            order by first_model_year, row_id
            rows between unbounded preceding and 1 preceding
        ) as earlier_last_year
    from hap
)

select
    row_id,
    'first_model_year' as column_name,
    cast(first_model_year as double) as value,
    cast(earlier_last_year + 1 as text) || ', as model years of ' || pollutant || ' for '
    || vehicle_class || case
        when first_model_year <= earlier_last_year then ' overlap' else ' are missing (a gap)'
    end as allowed
from ordered
where first_model_year <> earlier_last_year + 1
union all
select row_id, 'emission_type', null, 'exhaust only, as diesels have no evaporative emissions'
from hap
inner join vehicle_class on hap.vehicle_class = vehicle_class.vehicle_class
where hap.emission_type = 'evaporative' and vehicle_class.fuel_type = 'diesel'
union all
select row_id, 'pollutant', null, 'a name other than the six toxics that are always computed'
from hap
where lower(pollutant) in (select pollutant from toxic union select lower(description) from toxic)
union all
select row_id, 'pollutant', null, 'a name that no other source of ratios gives'
from hap
where lower(pollutant) in (select lower(pollutant) from source_ratio where ratio_source <> 'hap_ratio')
