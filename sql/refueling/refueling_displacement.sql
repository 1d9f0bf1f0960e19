-- One row per fuel in fuel_year: the vapor that a gallon displaces at the pump, over the day.
--
-- g/gal = max(lowest, a + b * gap + c * T + d * dispensed RVP), T being the hour's temperature
-- held within its bounds, and gap = min(highest, e + f * T)   (MOBILE6.2.03)
with hourly as (
    select
        gasoline.fuel,
        gasoline.season,
        gasoline.dispensed_rvp_psi,
        hour.vmt_share,
        gasoline.min_temp_f + hour.part_of_rise * (gasoline.max_temp_f - gasoline.min_temp_f) as air_f
    from fleet_fuel as gasoline
    cross join mobile6_refueling_hour as hour
),

warmed as (
    select hourly.*, constant.*, {{ held("air_f", "lowest_temp_f", "highest_temp_f") }} as fuel_f
    from hourly
    cross join mobile6_refueling_constant as constant
),

fitted as (
    select
        warmed.*,
        intercept_g_per_gal + per_temp_f * fuel_f + per_rvp_psi * dispensed_rvp_psi
        + per_gap_f * {{ lesser("gap_intercept_f + gap_per_temp * fuel_f", "highest_gap_f") }} as grams
    from warmed
)

select
    fuel,
    season,
    sum(vmt_share * case
        when grams < lowest_displacement_g_per_gal then lowest_displacement_g_per_gal else grams
    end) as displacement_g_per_gal
from fitted
group by fuel, season
