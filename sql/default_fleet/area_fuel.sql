-- One row per area, season and year of the default fleet: the area's latest fuel in the EPA appendix,
-- with the sulfur that area_toxic gives it. fuel_key names that fuel with that sulfur.
--
-- From the year in project_sulfur_cap, sulfur = min(the fuel's, the year's default). A fuel of 1996
-- would otherwise keep its sulfur through the Tier 2 standard's first years.
with latest as (
    select
        published.area,
        published.season,
        year.year as calendar_year,
        usual.sulfur_ppm as default_sulfur_ppm,
        max(published.year) as fuel_year
    from mobile6_fleet_default_sulfur as usual
    inner join year on year.year between usual.first_calendar_year and usual.last_calendar_year
    inner join published_fuel as published on published.year <= year.year
    group by published.area, published.season, year.year, usual.sulfur_ppm
),

capped as (
    select
        published.*,
        latest.calendar_year,
        case
            when latest.calendar_year >= cap.first_calendar_year and published.sulfur_ppm > default_sulfur_ppm
                then default_sulfur_ppm
            else published.sulfur_ppm
        end as capped_sulfur_ppm
    from latest
    cross join project_sulfur_cap as cap
    inner join published_fuel as published
        on latest.area = published.area and latest.season = published.season and latest.fuel_year = published.year
)

select
    area,
    season,
    calendar_year,
    fuel,
    capped_sulfur_ppm as sulfur_ppm,
    rvp_psi, aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct, e200_pct, e300_pct,
    mtbe_vol_pct, etbe_vol_pct, ethanol_vol_pct, tame_vol_pct,
    fuel || ' ' || cast(capped_sulfur_ppm as text) as fuel_key
from capped
