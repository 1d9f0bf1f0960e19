-- One row per set of fuels in inventory_fuel, year and fuel in the set. Ratios are computed for these.
--
-- Commands store this view.
select distinct fuel_set, calendar_year, fuel, season, share from inventory_fuel
