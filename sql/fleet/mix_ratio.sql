-- One row per fuel and mix within its span of years: the toxics' ratios to TOG and to VOC, side
-- by side, for every vehicle with that mix.
--
-- ratio = sum(technology's weight * its on-road ratio)   (EPA 2002, section 2.1)
-- Technologies stand side by side too, as a sum across columns is faster than one down rows.
-- Vapor has one technology, whose ratio is to TOG.
{% macro weighted(toxic, listed) -%}
{% for name in listed %}{{ name }}_weight * {{ name }}_{{ toxic }}{{ " + " if not loop.last }}{% endfor %}
{%- endmacro %}
with mix as materialized (
    select
        season, mix_id, ratio_set, {{ technologies | join("_weight, ") }}_weight,
        min(calendar_year) as first_year,
        max(calendar_year) as last_year
    from technology_mix
    group by season, mix_id, ratio_set, {{ technologies | join("_weight, ") }}_weight
),

span as materialized (
    select fuel, season, min(calendar_year) as first_year, max(calendar_year) as last_year
    from fuel_year
    group by fuel, season
),

listed as materialized (
    select * from on_road_ratio
),

-- No join per technology: SQLite would plan all the views under this one again for each.
wide as (
    select
        fuel,
        season,
        ratio_set{% for name in technologies %}{% for toxic in toxics %},
        sum(case when technology = '{{ name }}' then {{ toxic }}_on_road end) as {{ name }}_{{ toxic }}{% endfor %}{% endfor %}

    from listed
    where technology != 'gasoline'
    group by fuel, season, ratio_set
),

ratio as materialized (
    select * from wide inner join span using (fuel, season)
)

select
    ratio.fuel,
    ratio.season,
    mix.mix_id{% for toxic in toxics %},
{% if toxic in voc_toxics %}
    {{ weighted(toxic, technologies | reject("in", three_way_technologies)) }} as {{ toxic }}_to_tog,
    {{ weighted(toxic, three_way_technologies) }} as {{ toxic }}_to_voc{% else %}
    {{ weighted(toxic, technologies) }} as {{ toxic }}_to_tog{% endif %}{% endfor %}

from ratio
cross join mix
where
    ratio.season = mix.season
    and ratio.ratio_set = mix.ratio_set
    and mix.first_year <= ratio.last_year
    and mix.last_year >= ratio.first_year
union all
select
    fuel,
    season,
    -process_order{% for toxic in toxics %},
    {{ toxic }}_on_road{{ ", 0 * %s_on_road" % toxic if toxic in voc_toxics }}{% endfor %}

from listed
inner join span using (fuel, season)
inner join process on listed.ratio_set = process.process
