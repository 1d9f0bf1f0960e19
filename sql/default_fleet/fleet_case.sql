-- One row per fuel and year from 1990 to 2050 in fuel_year: the conditions that the default
-- fleet runs under, with the defaults filled in.
--
-- Commands store this view.
with filled as (
    select
        gasoline.fuel,
        gasoline.season,
        fuel_year.calendar_year,
        cast({{ lesser("fuel_year.calendar_year", "constant.last_table_year") }} as bigint) as table_year,
        gasoline.dispensed_rvp_psi,
        gasoline.min_temp_f,
        gasoline.max_temp_f,
        gasoline.stated_sulfur_ppm + gasoline.no_sulfur_share * usual.sulfur_ppm as sulfur_ppm,
        gasoline.has_default_weather,
        case when gasoline.no_sulfur_share > 0 then 1 else 0 end as has_default_sulfur,
        case
            when
                gasoline.min_temp_f < constant.lowest_temp_f
                or gasoline.max_temp_f > constant.highest_temp_f
                or gasoline.max_temp_f - gasoline.min_temp_f > constant.highest_rise_f
                then 1
            else 0
        end as weather_extrapolated
    from fleet_fuel as gasoline
    inner join fuel_year on gasoline.fuel = fuel_year.fuel and gasoline.season = fuel_year.season
    inner join mobile6_fleet_default_sulfur as usual
        on fuel_year.calendar_year between usual.first_calendar_year and usual.last_calendar_year
    cross join mobile6_fleet_constant as constant
)

select
    filled.*,
    case when sulfur_ppm > (select max(sulfur_ppm) from mobile6_fleet_sulfur) then 1 else 0 end
        as sulfur_extrapolated
from filled
