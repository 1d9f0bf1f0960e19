-- One row per row of inventory_month_sum and each of the twelve months. A month that is not given is 0.
select monthly.row_id, month.month, coalesce(given.amount, 0) as amount
from inventory_month_sum as monthly
cross join project_month as month
left join inventory_month as given on monthly.row_id = given.row_id and month.month = given.month
