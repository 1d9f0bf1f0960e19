-- One row per class, process, band of model years and pollutant in fixed_ratio. Within a band no
-- ratio changes. Bands whose ratios are all equal share a fixed_set_id, so they are summed together.
--
-- Commands store this view.
{% set ratios = "ratio_to_" ~ bases | join(", ratio_to_") %}
with span as computed_once (
    select * from fixed_ratio
),

change as (
    select distinct
        vehicle_class,
        process,
        case edge.is_end when 1 then last_model_year + 1 else first_model_year end as first_model_year
    from span
    cross join (select 0 as is_end union all select 1) as edge
),

band as (
    select
        change.*,
        lead(first_model_year) over (partition by vehicle_class, process order by first_model_year) - 1
            as last_model_year
    from change
),

described as (
    select
        band.*,
        span.pollutant,
        {{ ratios }},
        group_concat(
            row_key(pollutant, {{ ratios }})
        ) over (
            partition by band.vehicle_class, band.process, band.first_model_year
            order by span.pollutant
            rows between unbounded preceding and unbounded following
        ) as all_ratios
    from band
    inner join span
        on
            band.vehicle_class = span.vehicle_class
            and band.process = span.process
            and band.first_model_year between span.first_model_year and span.last_model_year
)

select
    vehicle_class,
    process,
    cast(first_model_year as bigint) as first_model_year,
    cast(last_model_year as bigint) as last_model_year,
    cast(dense_rank() over (order by all_ratios) as bigint) as fixed_set_id,
    pollutant,
    {{ ratios }}
from described
