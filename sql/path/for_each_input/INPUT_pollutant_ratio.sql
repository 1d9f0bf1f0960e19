-- One row per fuel, ratio key and pollutant that {{ input }}_part may need: its ratios to TOG and to
-- VOC, from every source of ratios.
--
-- A ratio in fixed_ratio takes the place of MOBILE6.2's for the same pollutant.
with used_key as computed_once (
    select distinct season, mix_id, fixed_set_id from {{ input }}_ratio_key
),

mobile6 as (
    {{ toxics_as_rows(input ~ "_mix_ratio") | indent(4) }}
),

used_fuel as (
    select distinct fuel, season
    from (
        {{ fuel_years | trim | indent(8) }}
    ) as fuel_in_year
),

ratio as computed_once (
    select
        mobile6.fuel,
        mobile6.season,
        mobile6.mix_id,
        used_key.fixed_set_id,
        mobile6.pollutant,
        mobile6.pollutant_order,
        mobile6.ratio_to_tog,
        mobile6.ratio_to_voc
    from mobile6
    cross join used_key
    left join fixed_set_ratio as fixed
        on used_key.fixed_set_id = fixed.fixed_set_id and mobile6.pollutant_order = fixed.pollutant_order
    where mobile6.season = used_key.season and mobile6.mix_id = used_key.mix_id and fixed.fixed_set_id is null
    union all
    select
        used_fuel.fuel,
        used_fuel.season,
        used_key.mix_id,
        used_key.fixed_set_id,
        fixed.pollutant,
        fixed.pollutant_order,
        fixed.ratio_to_tog,
        fixed.ratio_to_voc
    from fixed_set_ratio as fixed
    cross join used_key
    cross join used_fuel
    where fixed.fixed_set_id = used_key.fixed_set_id and used_key.season = used_fuel.season
)

select * from ratio
