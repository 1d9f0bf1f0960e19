-- One row per row of inventory_record that has a month above 0 in inventory_month: the sum of its
-- months, and how many are above 0.
select row_id, sum(amount) as amount, count(*) as filled_months
from inventory_month
where amount > 0
group by row_id
