-- One row per set of fuels and kind that mixes exhaust and vapor: how much more {{ toxics[0] }} a gram of
-- its VOC would give as all exhaust than as all vapor. A warning tells from it how much the exhaust
-- share matters.
{% from "county_inventory/macros.jinja" import kind_ratios %}
with shifted_part as (
    select
        kind_key, calendar_year, vehicle_class, model_year, process, is_leak, is_moves_diesel,
        used_pm, used_miles, used_odometer_mi, vmt,
        shift * tog_per_voc as used_tog,
        shift as used_voc
    from inventory_part
    where is_mixed = 1
),

ratio as (
    {{ kind_ratios("shifted_part", [], only=toxics[0]) | indent(4) }}
)

select fuel_set, kind_key, ratio_to_tog + ratio_to_voc as shifted_ratio from ratio
