-- One row per set of fuels, kind of the same year and pollutant: its ratios. The defaults are
-- applied here, so that the inventory's rows are never multiplied.
--
-- ratio = sum(fuel's share * part's weight * the ratio of its class, model year and process)
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import kind_ratios %}
{{ kind_ratios("inventory_part", []) }}
