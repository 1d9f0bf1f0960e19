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

-- SQLite plans a step anew for each mention, so summed is read once.
by_process as (
    select
        summed.*,
        process.process,
        process.emission_type,
        case process.process
            when 'running_exhaust' then nullif(running_rows, 0)
            when 'start_exhaust' then nullif(start_rows, 0)
            else {{ of_toxic("process.process", "*", vapor) }}
        end as amount
    from summed
    cross join process
),

fleet_part as (
    select
        listed.fuel, listed.season, calendar_year, fleet_class, listed.process, emitted.pollutant,
        case
            when listed.emission_type = 'evaporative' then amount * vapor.ratio
            when unknown_rows > 0 then null
            when listed.process = 'running_exhaust' then {{ of_toxic("emitted.pollutant", "running_*") }}
            else {{ of_toxic("emitted.pollutant", "start_*") }}
        end as grams
    from by_process as listed
    cross join emitted_toxic as emitted
    left join (select distinct * from evaporative_ratio) as vapor
        on {{ agree("listed", "vapor", ["fuel", "season", "process"]) }} and emitted.pollutant = vapor.pollutant
    where listed.emission_type = emitted.emission_type and amount is not null
)

{{ per_fleet_mile("fleet_part") }}
