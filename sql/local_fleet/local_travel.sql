-- One row per year and season in fuel_year and row of the default fleet: its miles under the ages of
-- fleet_age and the mix of used_mix, and what the ages do to its rates.
--
-- Vehicle counts stay fixed, so a class that ages loses miles to the others. With ages or a mix, the
-- fleet has a million miles. aged_vmt is before the mix, and gives a class's own average.
--
-- Commands store this view.
with aged as (
    select
        asked.calendar_year,
        asked.season,
        class.fleet_class,
        rate.vehicle_class,
        rate.age,
        rate.vmt * coalesce(aging.travel, 1) as aged_vmt,
        aging.running_exhaust,
        aging.start_exhaust,
        aging.vapor
    from (select distinct calendar_year, season from fuel_year) as asked
    cross join mobile6_fleet_constant as constant
    cross join mobile6_fleet_rate as rate
    inner join mobile6_fleet_class as class on rate.vehicle_class = class.vehicle_class
    left join fleet_aging as aging
        on
            asked.calendar_year = aging.calendar_year
            and asked.season = aging.season
            and rate.vehicle_class = aging.vehicle_class
            and rate.age = aging.age
    where
        rate.calendar_year = {{ lesser("asked.calendar_year", "constant.last_table_year") }}
        and rate.season = asked.season
        and asked.calendar_year not in (select calendar_year from share_year where given_year is null)
)

select
    aged.*,
    aged_vmt * case
        when count(mix.vmt_share) over one_fleet > 0 then 1e6 * coalesce(mix.vmt_share, 0) / sum(aged_vmt) over one_class
        when exists (select 1 from fleet_age) then 1e6 / sum(aged_vmt) over one_fleet
        else 1
    end as vmt
from aged
left join used_mix as mix on aged.calendar_year = mix.calendar_year and aged.fleet_class = mix.fleet_class
window
    one_fleet as (partition by aged.calendar_year, season),
    one_class as (partition by aged.calendar_year, season, aged.fleet_class)
