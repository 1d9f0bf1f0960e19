-- One row per fuel, mix and toxic: the ratios to TOG and to VOC of every vehicle with that
-- mix. Work thus grows with the distinct mixes, not with the vehicles.
--
-- ratio = sum(technology's weight * its on-road ratio)   (EPA 2002, section 2.1)
with vehicle_mix as (
    select * from technology_mix
),

mix as (
    select distinct
        mix_id, ratio_set, high_emitter_weight,
        tech_1_weight, tech_2_weight, tech_3_weight, tech_4_weight, tech_5_weight,
        tech_6_weight, tech_7_weight, tech_8_weight, tech_9_weight,
        ldg_oxcat_weight, ldg_noncat_weight, hdg_cat_weight, hdg_noncat_weight,
        ld_diesel_weight, hd_diesel_weight
    from vehicle_mix
),

year_mix as (
    select distinct calendar_year, season, mix_id from vehicle_mix
),

needed as (
    select distinct fuel_number.fuel_id, year_mix.mix_id
    from fuel_year
    inner join fuel_number
        on fuel_year.fuel = fuel_number.fuel and fuel_year.season = fuel_number.season
    inner join year_mix
        on fuel_year.calendar_year = year_mix.calendar_year and fuel_year.season = year_mix.season
),

weighted as (
    select
        needed.fuel_id,
        needed.mix_id,
        ratio.pollutant,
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
    from needed
    inner join mix on needed.mix_id = mix.mix_id
    inner join fuel_number on needed.fuel_id = fuel_number.fuel_id
    inner join on_road_ratio as ratio
        on
            fuel_number.fuel = ratio.fuel
            and fuel_number.season = ratio.season
            and mix.ratio_set = ratio.ratio_set
)

select
    fuel_id,
    mix_id,
    pollutant,
    case when pollutant = 'acrolein' then other + three_way else other end as ratio_to_tog,
    case when pollutant = 'acrolein' then 0 else three_way end as ratio_to_voc
from weighted
union all
select fuel_number.fuel_id, -process.process_order, vapor.pollutant, vapor.ratio, 0
from evaporative_ratio as vapor
inner join fuel_number on vapor.fuel = fuel_number.fuel and vapor.season = fuel_number.season
inner join process on vapor.process = process.process
