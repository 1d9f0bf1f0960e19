-- One row per fuel, year, class, process and toxic of the default fleet: mg per mile of that
-- class, and per mile of the whole fleet. These are MOBILE6.2's national defaults as projected in
-- 2003, and no local inventory.
--
-- mg/mi = 1000 * sum(miles * (TOG * ratio to TOG + VOC * ratio to VOC)) / miles
{% set vapor = ["hot_soak", "diurnal", "running_loss", "resting_loss", "refueling"] %}
with rate as materialized (
    select * from fleet_vehicle_rate
),

summed as materialized (
    select
        listed.fuel,
        listed.season,
        listed.calendar_year,
        listed.fleet_class,
{% for process in ["running", "start"] %}
        count({{ process }}_tog) as {{ process }}_rows,
{% for toxic in toxics %}
        sum(vmt * ({{ emitted(toxic, process ~ "_tog", process ~ "_voc") }})) as {{ process }}_{{ toxic }},
{% endfor %}
{% endfor %}
{% for process in vapor %}
        sum(vmt * {{ process }}_g_per_mi) as {{ process }},
{% endfor %}
        count(*) - count({{ toxics[0] }}_to_tog) as unknown_rows
    from rate as listed
    cross join technology_mix as mix
    cross join mix_ratio as ratio
    where
        listed.calendar_year = mix.calendar_year
        and listed.season = mix.season
        and listed.vehicle_class = mix.vehicle_class
        and listed.model_year = mix.model_year
        and mix.mix_id = ratio.mix_id
        and listed.fuel = ratio.fuel
        and listed.season = ratio.season
    group by 1, 2, 3, 4
),

vapor as (
    select
        summed.fuel, summed.season, calendar_year, fleet_class, process,
        {{ of_toxic("process", "*", vapor) }} as tog
    from summed
    cross join process
),

fleet_part as (
{% for process in ["running", "start"] %}
    select
        fuel, season, calendar_year, fleet_class, '{{ process }}_exhaust' as process, pollutant,
        case when unknown_rows = 0 then {{ of_toxic("pollutant", process ~ "_*") }} end as grams
    from summed
    inner join emitted_toxic on emission_type = 'exhaust' and {{ process }}_rows > 0
    union all
{% endfor %}
    select
        vapor.fuel, vapor.season, calendar_year, fleet_class, vapor.process, pollutant, tog * ratio
    from vapor
    inner join evaporative_ratio as ratio
        on vapor.fuel = ratio.fuel and vapor.season = ratio.season and vapor.process = ratio.process
    where tog is not null
)

{{ per_fleet_mile("fleet_part") }}
