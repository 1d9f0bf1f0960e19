-- One row per row of VOC or TOG in inventory_record whose months do not add up to its own amount. The
-- months are used.
--
-- Commands store this view.
select row_id, pollutant, amount as annual_amount, monthly_amount
from inventory_entry
cross join project_limit as limits
where pollutant in ('voc', 'tog') and amount > 0 and abs(amount - monthly_amount) > limits.travel_tolerance * amount
