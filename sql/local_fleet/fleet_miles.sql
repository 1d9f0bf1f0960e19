-- One row per year and season in fuel_year and class: its miles under the local settings, and those of
-- all classes. fleet_travel has the national ones.
--
-- Commands store this view.
select
    calendar_year,
    season,
    fleet_class,
    sum(vmt) as class_vmt,
    sum(sum(vmt)) over (partition by calendar_year, season) as fleet_vmt
from local_travel
group by calendar_year, season, fleet_class
