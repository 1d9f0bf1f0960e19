-- One row per set of fuels in inventory_fuel: whether any of them lies outside what MOBILE6.2 accepts.
--
-- Commands store this view.
select serving.fuel_set, max(case when outside.fuel is null then 0 else 1 end) as extrapolated
from inventory_fuel as serving
left join fuel_extrapolation as outside on serving.fuel = outside.fuel and serving.season = outside.season
group by serving.fuel_set
