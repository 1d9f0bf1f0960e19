-- One row per fuel, ratio set and toxic: the 16 exhaust technologies side by side, with the
-- off-cycle factor where the set takes it. Each evaporative process is a set of its own.
--
-- on road = ratio * off-cycle factor   (EPA 2002, Equation 2)
-- In the set for cars, a group whose VOC rate in a blend passes the high-emitter threshold
-- takes the high emitter's ratio and factor in that blend   (MOBILE6.2.03).
with blend as (
    select * from blend_ratio
),

ratio_set as (
    select 'test_cycle' as ratio_set
    union all select 'off_cycle'
    union all select 'off_cycle_car'
),

chosen as (
    select
        own.fuel,
        own.season,
        own.share,
        own.technology,
        ratio_set.ratio_set,
        case
            when
                ratio_set.ratio_set = 'off_cycle_car'
                and own.voc_mg_per_mi > constant.high_emitter_voc_mg_per_mi
                then 'high_emitter'
            else own.technology
        end as acts_as,
        own.blend
    from blend as own
    cross join ratio_set
    cross join mobile6_toxics_constant as constant
),

weighted as (
    select
        chosen.fuel,
        chosen.season,
        chosen.ratio_set,
        chosen.technology,
        listed.pollutant,
        chosen.share
        * case when chosen.ratio_set = 'test_cycle' then 1 else listed.off_cycle_factor end
        * case listed.pollutant
            when 'benzene' then blend.benzene_ratio
            when 'butadiene' then blend.butadiene_ratio
            when 'formaldehyde' then blend.formaldehyde_ratio
            when 'acetaldehyde' then blend.acetaldehyde_ratio
            when 'mtbe' then blend.mtbe_ratio
            else listed.fixed_ratio
        end as ratio
    from chosen
    inner join blend
        on
            chosen.fuel = blend.fuel
            and chosen.season = blend.season
            and chosen.blend = blend.blend
            and chosen.acts_as = blend.technology
    inner join technology_toxic as listed on chosen.acts_as = listed.technology
    union all
    select fuel, season, process, 'gasoline', pollutant, ratio from evaporative_ratio
)

select
    fuel,
    season,
    ratio_set,
    pollutant,
    sum(case when technology = 'tech_1' then ratio end) as tech_1_on_road,
    sum(case when technology = 'tech_2' then ratio end) as tech_2_on_road,
    sum(case when technology = 'tech_3' then ratio end) as tech_3_on_road,
    sum(case when technology = 'tech_4' then ratio end) as tech_4_on_road,
    sum(case when technology = 'tech_5' then ratio end) as tech_5_on_road,
    sum(case when technology = 'tech_6' then ratio end) as tech_6_on_road,
    sum(case when technology = 'tech_7' then ratio end) as tech_7_on_road,
    sum(case when technology = 'tech_8' then ratio end) as tech_8_on_road,
    sum(case when technology = 'tech_9' then ratio end) as tech_9_on_road,
    sum(case when technology = 'high_emitter' then ratio end) as high_emitter_on_road,
    sum(case when technology = 'ldg_oxcat' then ratio end) as ldg_oxcat_on_road,
    sum(case when technology = 'ldg_noncat' then ratio end) as ldg_noncat_on_road,
    sum(case when technology = 'hdg_cat' then ratio end) as hdg_cat_on_road,
    sum(case when technology = 'hdg_noncat' then ratio end) as hdg_noncat_on_road,
    sum(case when technology = 'ld_diesel' then ratio end) as ld_diesel_on_road,
    sum(case when technology = 'hd_diesel' then ratio end) as hd_diesel_on_road,
    sum(case when technology = 'gasoline' then ratio end) as gasoline_on_road
from weighted
group by fuel, season, ratio_set, pollutant
