-- One row per fuel and year from 1990 to 2050 in fuel_year: the conditions that the default
-- fleet runs under, with the defaults filled in.
with filled as (
    select
        listed.fuel,
        listed.season,
        fuel_year.calendar_year,
        {{ lesser("fuel_year.calendar_year", "constant.last_table_year") }} as table_year,
        listed.dispensed_rvp_psi,
        listed.min_temp_f,
        listed.max_temp_f,
        listed.stated_sulfur_ppm + listed.no_sulfur_share * usual.sulfur_ppm as sulfur_ppm,
        listed.has_default_weather,
        case when listed.no_sulfur_share > 0 then 1 else 0 end as has_default_sulfur,
        case
            when
                listed.min_temp_f < constant.lowest_temp_f
                or listed.max_temp_f > constant.highest_temp_f
                or listed.max_temp_f - listed.min_temp_f > constant.highest_rise_f
                then 1
            else 0
        end as weather_extrapolated
    from fleet_fuel as listed
    inner join fuel_year on listed.fuel = fuel_year.fuel and listed.season = fuel_year.season
    inner join mobile6_fleet_default_sulfur as usual
        on fuel_year.calendar_year between usual.first_calendar_year and usual.last_calendar_year
    cross join mobile6_fleet_constant as constant
)

select
    filled.*,
    case when sulfur_ppm > (select max(sulfur_ppm) from mobile6_fleet_sulfur) then 1 else 0 end
        as sulfur_extrapolated
from filled
