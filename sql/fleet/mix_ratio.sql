-- One row per fuel, mix and toxic: the ratios to TOG and to VOC of every vehicle with that mix.
--
-- ratio = sum(technology's weight * its on-road ratio)   (EPA 2002, section 2.1)
-- This stays a plain join, so that SQLite computes only the rows that a query asks for.
with weighted as (
    select
        ratio.fuel,
        ratio.season,
        mix.mix_id,
        ratio.pollutant,
        ratio.gasoline_on_road as vapor,
        mix.tech_1_weight * ratio.tech_1_on_road
        + mix.tech_2_weight * ratio.tech_2_on_road
        + mix.tech_3_weight * ratio.tech_3_on_road
        + mix.tech_4_weight * ratio.tech_4_on_road
        + mix.tech_5_weight * ratio.tech_5_on_road
        + mix.tech_6_weight * ratio.tech_6_on_road
        + mix.tech_7_weight * ratio.tech_7_on_road
        + mix.tech_8_weight * ratio.tech_8_on_road
        + mix.tech_9_weight * ratio.tech_9_on_road
        + mix.high_emitter_weight * ratio.high_emitter_on_road as three_way,
        mix.ldg_oxcat_weight * ratio.ldg_oxcat_on_road
        + mix.ldg_noncat_weight * ratio.ldg_noncat_on_road
        + mix.hdg_cat_weight * ratio.hdg_cat_on_road
        + mix.hdg_noncat_weight * ratio.hdg_noncat_on_road
        + mix.ld_diesel_weight * ratio.ld_diesel_on_road
        + mix.hd_diesel_weight * ratio.hd_diesel_on_road as other
    from mix_weight as mix
    cross join on_road_ratio as ratio
    where mix.ratio_set = ratio.ratio_set
)

select
    fuel,
    season,
    mix_id,
    pollutant,
    case
        when mix_id < 0 then vapor
        when pollutant = 'acrolein' then other + three_way
        else other
    end as ratio_to_tog,
    case when mix_id < 0 or pollutant = 'acrolein' then 0 else three_way end as ratio_to_voc
from weighted
