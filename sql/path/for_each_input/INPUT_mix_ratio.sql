-- One row per fuel and mix that {{ input }}_part may hold: MOBILE6.2's toxics, side by side.
--
-- The steps are the views of those names, run on this input's vehicles and fuels.
--
-- Commands store this view.
{{ inline("select * from mix_ratio", fleet_vehicle=vehicles, fuel_year=fuel_years) }}
