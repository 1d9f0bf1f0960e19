-- One row per doubt about hydrocarbons, with the rows that it concerns. Commands refuse most of these,
-- and leave out a row of exhaust that is the sum of its parts.
with kind as (
    select
        given.*,
        given.vehicle_class || ' ' || cast(given.model_year as text) || ' ' || given.process
            as example
    from hydrocarbon_kind as given
),

found as (
    select
        'voc_above_tog' as code,
        'voc exceeds tog; are the two swapped, or in two units?' as doubt,
        high_voc_rows as row_count,
        example
    from kind
    union all
    select
        'voc_far_below_tog',
        'voc is 0 or far below tog; ' || {{ plausible("suspicion", "voc_per_tog") }},
        low_voc_rows,
        example
    from kind
    union all
    select 'model_year_ahead', 'model_year is over a year past calendar_year', row_count, example
    from kind
    where model_year > calendar_year + 1
    union all
    select 'exhaust_beside_its_parts', 'has exhaust beside its running or start part', row_count, example
    from kind as whole
    where process = 'exhaust' and exists (
        select 1 from kind as part
        where
            part.process in ('running_exhaust', 'start_exhaust')
            and part.calendar_year = whole.calendar_year
            and part.vehicle_class = whole.vehicle_class
            and part.model_year = whole.model_year
    )
)

select doubt, sum(row_count) as row_count, min(example) as example, code
from found
where row_count > 0
group by code, doubt
