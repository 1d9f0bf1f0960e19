-- One row per fuel and year in fuel_year, liquid fuel, model year of ages 0 to 40 and toxic that
-- MOVES5's figures cover: its ratio to VOC in running exhaust. Diesel's are those of cars.
with by_age as computed_once (
    select chosen.calendar_year, year.year as model_year, ages.first_age, ratio.*
    from (select distinct calendar_year from fuel_year) as chosen
    cross join moves_complex_weight as ages
    inner join year on year.year between chosen.calendar_year - ages.last_age and chosen.calendar_year - ages.first_age
    inner join moves_toxic_ratio as ratio on year.year between ratio.first_model_year and ratio.last_model_year
),

gasoline as computed_once (
    select given.*, fuel_year.calendar_year
    from moves_gasoline as given
    inner join fuel_year on given.fuel = fuel_year.fuel and given.season = fuel_year.season
),

formulated as (
    select
        gasoline.fuel,
        gasoline.season,
        by_age.calendar_year,
        by_age.fuel_type,
        by_age.model_year,
        by_age.pollutant,
        gasoline.share,
        case when by_age.fuel_type = 'gasoline' then gasoline.extrapolated else 0 end as extrapolated,
        case
            when by_age.fuel_type = 'gasoline' and gasoline.is_covered = 0 then null
            when form = 'constant' then value
            when form = 'benzene_line'
                then value * (1 + slope * (gasoline.benzene_vol_pct - reference_benzene_vol_pct))
            when form = 'complex' then complex.ratio
            else logged.ratio
        end as ratio
    from gasoline
    inner join by_age on gasoline.calendar_year = by_age.calendar_year
    left join moves_complex_ratio as complex
        on
            gasoline.formulation_id = complex.formulation_id
            and by_age.pollutant = complex.pollutant
            and by_age.first_age = complex.first_age
    left join (select distinct * from moves_log_ratio) as logged
        on gasoline.formulation_id = logged.formulation_id and by_age.pollutant = logged.pollutant
)

select
    fuel,
    season,
    calendar_year,
    fuel_type,
    model_year,
    pollutant,
    {{ whole_sum("share * ratio") }} as ratio,
    max(extrapolated) as extrapolated
from formulated
group by fuel, season, calendar_year, fuel_type, model_year, pollutant
