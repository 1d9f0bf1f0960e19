-- One row per year in the inventory, month and kind of typical day: how often a row of it counts in
-- that month. It is empty unless inventory_period says that rows span a part of the week or less.
--
-- day or hour:  days in the month * such days in a week / days in a week
-- week-part:    days in the month / days in a week, as the row holds all such days of a week
--
-- Commands store this view.
with month_length as (
    select
        year.year as calendar_year,
        month.month,
        case
            when year.year % 4 = 0 and (year.year % 100 <> 0 or year.year % 400 = 0) then month.leap_year_days
            else month.days
        end as days,
        chosen.period
    from (select max(period) as period from inventory_period) as chosen
    cross join year
    cross join project_month_length as month
    where chosen.period in ('week-part', 'day', 'hour') and year.year in (select calendar_year from inventory_record)
)

select
    calendar_year,
    month,
    day.day_id,
    cast(days as double) * case period when 'week-part' then 1 else day.days_per_week end
    / (select sum(days_per_week) from project_moves_day) as day_weight
from month_length
cross join project_moves_day as day
