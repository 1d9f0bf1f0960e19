-- Shares of one whole sum to 1.
--
-- MOBILE6.2.03 fleet shares; CRC 2012, section 4.2
with total as (
    select 'catalysts of ' || vehicle_class as whole, no_catalyst + oxidation + three_way as total
    from mobile6_catalyst_share
    union all
    select
        'groups of ' || vehicle_class,
        tech_1 + tech_2 + tech_3 + tech_4 + tech_5 + tech_6 + tech_7 + tech_8 + tech_9
    from mobile6_tech_group_share
    union all
    select 'profiles of ' || vehicle_class || ' ' || process, sum(weight)
    from profile_weight
    group by scenario, fuel, season, vehicle_class, process
    union all
    select 'CO models', co_model_1_weight + co_model_4_weight from crc_constant
    union all
    select 'city and highway', city_weight + highway_weight from nchrp_fuel_economy_constant
    union all
    select 'light trucks', lighter_truck_share + heavier_truck_share
    from nchrp_fuel_economy_constant
)

-- The recorded shares have six decimals.
select * from total where abs(total - 1) > 0.00001
