-- One row per row of VOC or TOG in inventory_record whose months do not add up to its own amount.
--
-- What the year has beyond its months is spread evenly over those that are blank or 0, each of which
-- takes month_rest. That is the project's choice. Where month_rest is 0 the row has no result.
select row_id, pollutant, amount as annual_amount, monthly_amount, month_rest
from inventory_entry
where pollutant in ('voc', 'tog') and misses_year = 1
