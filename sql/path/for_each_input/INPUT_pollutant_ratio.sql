-- One row per fuel, ratio key and pollutant that {{ input }}_part may need: its ratios to TOG and to
-- VOC, from every source of ratios.
--
-- A ratio in fixed_ratio takes the place of MOBILE6.2's for the same pollutant.
with used_key as (
    select distinct season, mix_id, fixed_set_id, emission_type from {{ input }}_ratio_key
),

key_pollutant as computed_once (
    select
        used_key.season,
        used_key.mix_id,
        used_key.fixed_set_id,
        computed.pollutant,
        computed.pollutant_order,
        case when fixed.fixed_set_id is null then 0 else 1 end as is_fixed,
        fixed.ratio_to_tog,
        fixed.ratio_to_voc
    from used_key
    cross join computed_pollutant as computed
    left join fixed_set_ratio as fixed
        on used_key.fixed_set_id = fixed.fixed_set_id and computed.pollutant = fixed.pollutant
    left join emitted_toxic as toxic
        on used_key.emission_type = toxic.emission_type and computed.pollutant = toxic.pollutant
    where fixed.pollutant is not null or toxic.pollutant is not null
),

used_fuel as (
    select distinct fuel, season
    from (
        {{ fuel_years | trim | indent(8) }}
    ) as fuel_in_year
),

ratio as computed_once (
    select
        used_fuel.fuel,
        emitted.season,
        emitted.mix_id,
        emitted.fixed_set_id,
        emitted.pollutant,
        emitted.pollutant_order,
        case when emitted.is_fixed = 1 then emitted.ratio_to_tog else
            {{ of_toxic("emitted.pollutant", "mix.*_to_tog") | indent(8) }}
        end as ratio_to_tog,
        case when emitted.is_fixed = 1 then emitted.ratio_to_voc else
            {{ toxic_to_voc("emitted.pollutant") | indent(8) }}
        end as ratio_to_voc
    from used_fuel
    cross join key_pollutant as emitted
    left join {{ input }}_mix_ratio as mix
        on used_fuel.fuel = mix.fuel and emitted.season = mix.season and emitted.mix_id = mix.mix_id
    where used_fuel.season = emitted.season and (emitted.is_fixed = 1 or mix.fuel is not null)
)

select * from ratio
