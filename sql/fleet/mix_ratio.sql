-- One row per fuel and mix of its years: the toxics' ratios to TOG and to VOC, side by side, for
-- every vehicle with that mix.
--
-- ratio = sum(technology's weight * its on-road ratio)   (EPA 2002, section 2.1)
with year_mix as (
    select distinct calendar_year, season, mix_id from vehicle_process
),

needed as (
    select distinct fuel_year.fuel, fuel_year.season, year_mix.mix_id
    from fuel_year
    inner join year_mix
        on fuel_year.calendar_year = year_mix.calendar_year and fuel_year.season = year_mix.season
),

mix as (
    select
        listed.*,
        case basis when 'tog' then weight else 0 end as of_tog,
        case basis when 'voc' then weight else 0 end as of_voc
    from mix_weight as listed
)

select
    needed.fuel,
    needed.season,
    needed.mix_id,
{% for toxic in toxics %}
{% if toxic in voc_toxics %}
    sum(mix.of_tog * ratio.{{ toxic }}_on_road) as {{ toxic }}_to_tog,
    sum(mix.of_voc * ratio.{{ toxic }}_on_road) as {{ toxic }}_to_voc{{ "," if not loop.last }}
{% else %}
    sum(mix.weight * ratio.{{ toxic }}_on_road) as {{ toxic }}_to_tog{{ "," if not loop.last }}
{% endif %}
{% endfor %}
from needed
cross join mix
cross join on_road_ratio as ratio
where
    needed.mix_id = mix.mix_id
    and needed.fuel = ratio.fuel
    and needed.season = ratio.season
    and mix.ratio_set = ratio.ratio_set
    and mix.technology = ratio.technology
group by needed.fuel, needed.season, needed.mix_id
