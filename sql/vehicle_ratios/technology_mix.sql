-- One row per calendar year, season, vehicle class and model year: the share of its exhaust
-- that each technology emits. Vehicles with equal shares have the same mix_id.
--
-- high emitter = three-way * h; group = three-way * (1 - h) * group's share   (MOBILE6.2.03)
-- Ages and model years past either end of a table take that end.
--
-- Commands store this view.
with span as (
    select min(first_model_year) as first_year, max(last_model_year) as last_year
    from mobile6_catalyst_share
),

held as (
    select
        covered.*,
        vehicle_class.vehicle_group,
        constant.first_off_cycle_model_year,
        case
            when model_year < span.first_year then span.first_year
            when model_year > span.last_year then span.last_year
            else model_year
        end as table_year,
        case
            when calendar_year < model_year then 0
            when calendar_year - model_year > constant.oldest_age then constant.oldest_age
            else calendar_year - model_year
        end as age
    from fleet_vehicle as covered
    inner join vehicle_class on covered.vehicle_class = vehicle_class.vehicle_class
    cross join span
    cross join mobile6_toxics_constant as constant
),

split as (
    select
        held.*,
        catalyst.no_catalyst,
        catalyst.oxidation,
        catalyst.three_way,
        case when held.vehicle_group = 'light_gasoline' then catalyst.three_way else 0 end
            as complex,
        -- The table starts in 1981; older vehicles have no high emitters.
        coalesce(high.high_emitter_share, 0) as high
    from held
    left join mobile6_catalyst_share as catalyst
        on
            held.vehicle_class = catalyst.vehicle_class
            and held.table_year between catalyst.first_model_year and catalyst.last_model_year
    left join mobile6_high_emitter_share as high
        on
            held.vehicle_class = high.vehicle_class
            and held.season = high.season
            and held.age = high.age
            and held.table_year between high.first_model_year and high.last_model_year
),

mix as (
    select
        split.calendar_year,
        split.season,
        split.vehicle_class,
        split.model_year,
        case
            when complex = 0 or model_year < first_off_cycle_model_year then 'test_cycle'
            when split.vehicle_class = 'LDGV' and high > 0 then 'off_cycle_car'
            else 'off_cycle'
        end as ratio_set,
        complex * (1 - high) * coalesce(tech.tech_1, 0) as tech_1_weight,
        complex * (1 - high) * coalesce(tech.tech_2, 0) as tech_2_weight,
        complex * (1 - high) * coalesce(tech.tech_3, 0) as tech_3_weight,
        complex * (1 - high) * coalesce(tech.tech_4, 0) as tech_4_weight,
        complex * (1 - high) * coalesce(tech.tech_5, 0) as tech_5_weight,
        complex * (1 - high) * coalesce(tech.tech_6, 0) as tech_6_weight,
        complex * (1 - high) * coalesce(tech.tech_7, 0) as tech_7_weight,
        complex * (1 - high) * coalesce(tech.tech_8, 0) as tech_8_weight,
        complex * (1 - high) * coalesce(tech.tech_9, 0) as tech_9_weight,
        complex * high as high_emitter_weight,
        case when vehicle_group = 'light_gasoline' then oxidation else 0 end as ldg_oxcat_weight,
        case vehicle_group
            when 'light_gasoline' then no_catalyst when 'motorcycle' then 1 else 0
        end as ldg_noncat_weight,
        case when vehicle_group = 'heavy_gasoline' then oxidation + three_way else 0 end
            as hdg_cat_weight,
        case when vehicle_group = 'heavy_gasoline' then no_catalyst else 0 end
            as hdg_noncat_weight,
        case when vehicle_group = 'light_diesel' then 1 else 0 end as ld_diesel_weight,
        case when vehicle_group = 'heavy_diesel' then 1 else 0 end as hd_diesel_weight,
        complex as three_way_weight
    from split
    left join mobile6_tech_group_share as tech
        on
            split.vehicle_class = tech.vehicle_class
            and split.table_year between tech.first_model_year and tech.last_model_year
)

select
    mix.*,
    cast(dense_rank() over (
        order by
            ratio_set, three_way_weight, high_emitter_weight,
            tech_1_weight, tech_2_weight, tech_3_weight, tech_4_weight, tech_5_weight,
            tech_6_weight, tech_7_weight, tech_8_weight, tech_9_weight,
            ldg_oxcat_weight, ldg_noncat_weight, hdg_cat_weight, hdg_noncat_weight,
            ld_diesel_weight, hd_diesel_weight
    ) as bigint) as mix_id
from mix
