-- One row per fuel and mix within its span of years: the toxics' ratios to TOG and to VOC, side
-- by side, for every vehicle with that mix.
--
-- ratio = sum(technology's weight * its on-road ratio)   (EPA 2002, section 2.1)
-- Technologies stand side by side too, as a sum across columns is faster than one down rows.
-- Vapor has one technology, gasoline, whose ratio is to TOG. Its joins run in the order written.
--
-- Commands store this view.
{% macro weighted(toxic, names, in_vapor) -%}
case emission_type
        when 'evaporative' then {{ in_vapor }}
        else
{% for pair in names | batch(2) %}
            {{ "+ " if not loop.first }}{% for name in pair %}{{ name }}_weight * {{ name }}_{{ toxic }}{{ " + " if not loop.last }}{% endfor %}

{% endfor %}
    end
{%- endmacro %}
{% set weights = (technologies | join("_weight, ") ~ "_weight") | wordwrap(90) %}
with mix as computed_once (
    select
        season, mix_id, ratio_set, 'exhaust' as emission_type,
        {{ weights | indent(8) }},
        min(calendar_year) as first_year,
        max(calendar_year) as last_year
    from technology_mix
    group by
        season, mix_id, ratio_set,
        {{ weights | indent(8) }}
    union all
    select
        season.season, -process.process_order, process.process, process.emission_type,
        {% for name in technologies %}0, {% endfor %}null, null
    from process
    cross join season
    where process.emission_type = 'evaporative'
),

fuel_span as (
    select fuel, season, min(calendar_year) as first_year, max(calendar_year) as last_year
    from fuel_year
    group by fuel, season
),

-- No join per technology: SQLite would plan all the views under this one again for each.
ratio as computed_once (
    select
        on_road.fuel,
        on_road.season,
        on_road.ratio_set,
{% for name in technologies + ["gasoline"] %}
{% for toxic in toxics %}
        sum(case when technology = '{{ name }}' then {{ toxic }}_on_road end) as {{ name }}_{{ toxic }},
{% endfor %}
{% endfor %}
        min(fuel_span.first_year) as first_year,
        max(fuel_span.last_year) as last_year
    from on_road_ratio as on_road
    inner join fuel_span on on_road.fuel = fuel_span.fuel and on_road.season = fuel_span.season
    group by on_road.fuel, on_road.season, on_road.ratio_set
)

select
    ratio.fuel,
    ratio.season,
    mix.mix_id,
{% for toxic in toxics %}
{% if toxic in voc_toxics %}
    {{ weighted(toxic, technologies | reject("in", three_way_technologies), "gasoline_" ~ toxic) }} as {{ toxic }}_to_tog,
    {{ weighted(toxic, three_way_technologies, "0 * gasoline_" ~ toxic) }} as {{ toxic }}_to_voc,
{% else %}
    {{ weighted(toxic, technologies, "gasoline_" ~ toxic) }} as {{ toxic }}_to_tog,
{% endif %}
{% endfor %}
    mix.emission_type
from ratio
cross join mix
where
    ratio.season = mix.season
    and ratio.ratio_set = mix.ratio_set
    -- Vapor is the same in every year.
    and coalesce(mix.first_year <= ratio.last_year and mix.last_year >= ratio.first_year, true)
