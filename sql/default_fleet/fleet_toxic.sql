-- One row per fuel, year and toxic: mg per mile of MOBILE6.2's national default fleet, as projected
-- in 2003 and with no inspection program. It is no local inventory. fleet_year has the years.
select
    fuel,
    season,
    calendar_year,
    pollutant,
    {{ whole_sum("fleet_mg_per_mi") }} as mg_per_mi,
    max(extrapolated) as extrapolated
from fleet_toxic_part
group by fuel, season, calendar_year, pollutant
