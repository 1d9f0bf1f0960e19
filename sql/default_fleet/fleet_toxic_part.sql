-- One row per fuel, year, class, process and toxic of the default fleet: mg per mile of that
-- class, and per mile of the whole fleet. These are MOBILE6.2's national defaults as projected in
-- 2003, and no local inventory.
--
-- mg/mi = 1000 * sum(miles * (TOG * ratio to TOG + VOC * ratio to VOC)) / miles
with summed as (
    select
        listed.fuel,
        listed.season,
        listed.calendar_year,
        listed.fleet_class,
        listed.process,
        case
            when process.emission_type = 'exhaust' then mix.mix_id else -process.process_order
        end as mix_id,
        process.emission_type,
        sum(listed.vmt * listed.tog) as tog,
        sum(listed.vmt * listed.voc) as voc
    from fleet_hydrocarbons as listed
    inner join process on listed.process = process.process
    left join technology_mix as mix
        on
            listed.calendar_year = mix.calendar_year
            and listed.season = mix.season
            and listed.vehicle_class = mix.vehicle_class
            and listed.model_year = mix.model_year
    group by 1, 2, 3, 4, 5, 6, 7
),

wide as (
    select
        summed.fuel,
        summed.season,
        summed.calendar_year,
        summed.fleet_class,
        summed.process,
        summed.emission_type,
{% for toxic in toxics %}
        {{ whole_sum(emitted(toxic, "tog", "voc")) }} as {{ toxic }}{{ "," if not loop.last }}
{% endfor %}
    from summed
    left join mix_ratio as ratio
        on summed.fuel = ratio.fuel and summed.season = ratio.season and summed.mix_id = ratio.mix_id
    group by 1, 2, 3, 4, 5, 6
),

fleet_part as (
    select wide.*, emitted.pollutant, {{ of_toxic("emitted.pollutant", "*") }} as grams
    from wide
    inner join emitted_toxic as emitted on wide.emission_type = emitted.emission_type
)

{{ per_fleet_mile("fleet_part") }}
