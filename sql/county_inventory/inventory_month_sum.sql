-- One row per row of inventory_record that has rows in inventory_month: the sum of its months.
select row_id, sum(amount) as amount from inventory_month group by row_id
