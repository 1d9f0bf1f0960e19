-- One row per fuel in fuel_year: what the default fleet's hydrocarbons respond to.
--
-- dispensed RVP = held RVP + commingling + waiver; weathering is already in the curves.
-- A fuel without temperatures takes its season's in project_default_weather.
--
-- Commands store this view.
with sulfur as (
    select
        fuel,
        season,
        sum(weight * coalesce(sulfur_ppm, 0)) as stated_sulfur_ppm,
        sum(case when sulfur_ppm is null then weight else 0 end) as no_sulfur_share
    from gasoline_row
    where role = 'fuel' and fuel in (select fuel from fuel_year)
    group by fuel, season
)

select
    base.fuel,
    base.season,
    base.held_rvp_psi + base.commingling_psi + base.waiver_psi as dispensed_rvp_psi,
    coalesce(base.min_temp_f, usual.min_temp_f) as min_temp_f,
    coalesce(base.max_temp_f, usual.max_temp_f) as max_temp_f,
    case when base.min_temp_f is null then 1 else 0 end as has_default_weather,
    sulfur.stated_sulfur_ppm,
    sulfur.no_sulfur_share
from effective_rvp as base
inner join sulfur on base.fuel = sulfur.fuel and base.season = sulfur.season
inner join project_default_weather as usual on base.season = usual.season
where base.held_rvp_psi is not null
