-- One row per row of VOC or TOG in inventory_record whose months do not add up to its own amount. The
-- months are used.
--
-- Commands store this view.
select
    record.row_id,
    code.pollutant,
    record.amount as annual_amount,
    summed.amount * record.unit_factor as monthly_amount
from inventory_month_sum as summed
cross join inventory_amount as record
inner join inventory_pollutant as code on record.pollutant_code = code.pollutant_code
cross join project_limit as limits
where
    summed.row_id = record.row_id
    and code.pollutant in ('voc', 'tog')
    and record.amount > 0
    and abs(record.amount - summed.amount * record.unit_factor) > limits.travel_tolerance * record.amount
