-- One row per row of truck_mpg_input: the fuel economy of all light trucks, split into the
-- lighter and the heavier ones.
--
-- 1 / all = lighter share / lighter + heavier share / heavier, with lighter = ratio * heavier
-- (NCHRP 2004, section 6)
with split as (
    select
        given.all_trucks_mpg,
        constant.lighter_per_heavier_mpg,
        given.all_trucks_mpg * (
            constant.lighter_truck_share
            + constant.heavier_truck_share * constant.lighter_per_heavier_mpg
        ) as lighter_trucks_mpg
    from truck_mpg_input as given
    cross join nchrp_fuel_economy_constant as constant
)

select
    all_trucks_mpg,
    lighter_trucks_mpg,
    lighter_trucks_mpg / lighter_per_heavier_mpg as heavier_trucks_mpg
from split
