-- One row per fuel: a number that stands for its name and season in large joins.
select fuel, season, row_number() over (order by fuel, season) as fuel_id
from fuel
group by fuel, season
