-- One row per vehicle (a class and model year on one fuel) in a total: its miles, counted
-- once however many processes it has.
--
-- The user's other columns tell places apart, whose miles add. Where every process sums to
-- the same miles, that sum holds even if such a column only labels the process or the road.
{% from "hydrocarbon_table/macros.jinja" import vehicle_miles %}
{{ vehicle_miles("hydrocarbon_group") }}
