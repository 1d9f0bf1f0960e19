-- One row per year in fuel_year, season, class and model year that loses vapor at the pump: its
-- onboard recovery, and its spillage.
--
-- working  = onboard share * (1 - disabled share)
-- spillage = g/gal * (1 - onboard efficiency * onboard share) / mpg   (MOBILE6.2.03)
-- The program weighs spillage by the hours' shares of travel, which sum to 1.0001.
with aged_vehicle as (
    select
        chosen.calendar_year,
        chosen.season,
        class.vehicle_class,
        class.vehicle_group,
        year.year as model_year,
        year.year as table_year,
        chosen.calendar_year - year.year as age
    from (select distinct calendar_year, season from fuel_year) as chosen
    cross join mobile6_toxics_constant as constant
    inner join year on year.year between chosen.calendar_year - constant.oldest_age and chosen.calendar_year
    cross join vehicle_class as class
    where class.vehicle_group in ('light_gasoline', 'heavy_gasoline')
),

equipped as (
    select
        aged_vehicle.*,
        economy.mpg,
        coalesce(onboard.onboard_share, 0) as onboard_share,
        coalesce(onboard.onboard_share, 0) * (1 - coalesce(tampering.disabled_share, 0)) as working_share
    from aged_vehicle
    inner join mobile6_fuel_economy as economy on {{ covers("economy", "aged_vehicle") }}
    left join mobile6_refueling_onboard as onboard on {{ covers("onboard", "aged_vehicle") }}
    left join mobile6_refueling_tampering as tampering
        on
            aged_vehicle.vehicle_class = tampering.vehicle_class
            and aged_vehicle.season = tampering.season
            and aged_vehicle.age between tampering.first_age and tampering.last_age
)

select
    calendar_year,
    season,
    vehicle_class,
    vehicle_group,
    model_year,
    mpg,
    onboard_share,
    working_share,
    spillage_g_per_gal * (1 - onboard_spillage_efficiency * onboard_share) / mpg
    * (select sum(vmt_share) from mobile6_refueling_hour) as spillage_g_per_mi
from equipped
cross join mobile6_refueling_constant
