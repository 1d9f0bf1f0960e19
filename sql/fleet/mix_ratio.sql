-- One row per fuel and mix of its years: the toxics' ratios to TOG and to VOC, side by side, for
-- every vehicle with that mix.
--
-- ratio = sum(technology's weight * its on-road ratio)   (EPA 2002, section 2.1)
-- Fuels and technologies get numbers first, which join and group faster than their names.
with year_mix as (
    select distinct calendar_year, season, mix_id from vehicle_process
),

numbered_year as materialized (
    select *, dense_rank() over (order by fuel, season) as fuel_number from fuel_year
),

numbered_fuel as (
    select distinct fuel, season, fuel_number from numbered_year
),

needed as (
    select distinct listed.fuel_number, year_mix.mix_id
    from numbered_year as listed
    inner join year_mix
        on listed.calendar_year = year_mix.calendar_year and listed.season = year_mix.season
),

mix as materialized (
    select
        listed.*,
        dense_rank() over (order by ratio_set, technology) as source_number,
        case basis when 'tog' then weight else 0 end as of_tog,
        case basis when 'voc' then weight else 0 end as of_voc
    from mix_weight as listed
),

ratio as materialized (
    select
        numbered_fuel.fuel_number,
        source.source_number,
        {{ toxics | join("_on_road, ") }}_on_road
    from on_road_ratio as listed
    inner join numbered_fuel on {{ agree("listed", "numbered_fuel", ["fuel", "season"]) }}
    inner join (select distinct ratio_set, technology, source_number from mix) as source
        on {{ agree("listed", "source", ["ratio_set", "technology"]) }}
),

mixed as (
    select
        needed.mix_id,
{% for toxic in toxics %}
{% if toxic in voc_toxics %}
        sum(mix.of_tog * ratio.{{ toxic }}_on_road) as {{ toxic }}_to_tog,
        sum(mix.of_voc * ratio.{{ toxic }}_on_road) as {{ toxic }}_to_voc,
{% else %}
        sum(mix.weight * ratio.{{ toxic }}_on_road) as {{ toxic }}_to_tog,
{% endif %}
{% endfor %}
        needed.fuel_number
    from needed
    cross join mix
    cross join ratio
    where
        needed.mix_id = mix.mix_id
        and needed.fuel_number = ratio.fuel_number
        and mix.source_number = ratio.source_number
    group by needed.fuel_number, needed.mix_id
)

select
    fuel,
    season,
    mix_id{% for toxic in toxics %},
    {{ toxic }}_to_tog{{ ", %s_to_voc" % toxic if toxic in voc_toxics }}{% endfor %}

from mixed
inner join numbered_fuel on mixed.fuel_number = numbered_fuel.fuel_number
