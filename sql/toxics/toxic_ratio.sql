-- One row per fuel, process, technology and toxic (106 a fuel): grams of the toxic per gram
-- of hydrocarbons, before the off-cycle factor.
with ratio as (
    select
        wide.fuel,
        wide.season,
        'exhaust' as process,
        wide.technology,
        per_technology.pollutant,
        per_technology.basis,
        case per_technology.pollutant
{% for toxic in toxics %}
            when '{{ toxic }}' then {{ "wide.%s_ratio" % toxic if toxic in fitted_toxics else "per_technology.fixed_ratio" }}
{% endfor %}
        end as ratio,
        per_technology.off_cycle_factor
    from technology_ratio as wide
    inner join technology_toxic as per_technology on wide.technology = per_technology.technology
    union all
    select fuel, season, process, 'gasoline', pollutant, 'tog', ratio, cast(1 as double)
    from evaporative_ratio
),

outside as (
    select fuel, season from fuel_extrapolation group by fuel, season
)

select ratio.*, case when outside.fuel is null then 0 else 1 end as extrapolated
from ratio
left join outside on ratio.fuel = outside.fuel and ratio.season = outside.season
