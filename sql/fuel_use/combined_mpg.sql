-- One row per row of combined_mpg_input: the 55/45 mean of city and highway fuel economy, as
-- tested and as adjusted to the road.
--
-- mpg = 1 / (city weight / city mpg + highway weight / highway mpg)   (NCHRP 2004, section 6)
select
    tested.city_mpg,
    tested.highway_mpg,
    1 / (constant.city_weight / tested.city_mpg + constant.highway_weight / tested.highway_mpg)
        as combined_mpg,
    1 / (
        constant.city_weight / (constant.city_adjustment * tested.city_mpg)
        + constant.highway_weight / (constant.highway_adjustment * tested.highway_mpg)
    ) as adjusted_mpg
from combined_mpg_input as tested
cross join nchrp_fuel_economy_constant as constant
