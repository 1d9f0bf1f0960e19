-- One row per doubt about hydrocarbons, with the rows that it concerns. Commands warn of those
-- that concern any.
with listed as (
    select
        given.*,
        given.vehicle_class || ' ' || cast(given.model_year as text) || ' ' || given.process
            as example
    from hydrocarbon_kind as given
),

mean as (
    select sum(emissions) / nullif(sum(vmt), 0) as g_per_mi from listed
),

found as (
    select 'voc exceeds tog; are the two swapped, or in two units?' as doubt,
        high_voc_rows as row_count, example
    from listed
    union all
    select 'voc is 0 or far below tog; ' || {{ plausible("suspicion", "voc_per_tog") }},
        low_voc_rows, example
    from listed
    union all
    select
        'beside vmt, tog and voc are read as g/mi, but are too high for that; '
        || {{ plausible("suspicion", "mean_g_per_mi") }},
        case
            when mean.g_per_mi > {{ plausible("highest", "mean_g_per_mi") }} then row_count
            else high_rate_rows
        end,
        example
    from listed
    cross join mean
    union all
    select 'model_year is over a year past calendar_year', row_count, example
    from listed
    where model_year > calendar_year + 1
    union all
    select 'has exhaust beside its running or start part; totals count both', row_count, example
    from listed as whole
    where process = 'exhaust' and exists (
        select 1 from listed as part
        where
            part.process in ('running_exhaust', 'start_exhaust')
            and part.calendar_year = whole.calendar_year
            and part.vehicle_class = whole.vehicle_class
            and part.model_year = whole.model_year
    )
)

select doubt, sum(row_count) as row_count, min(example) as example
from found
where row_count > 0
group by doubt
