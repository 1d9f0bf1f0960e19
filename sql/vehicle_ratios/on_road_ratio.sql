-- One row per fuel in fuel_year, ratio set and technology: the toxics side by side, with the
-- off-cycle factor where the set takes it. Each evaporative process is a set of its own.
--
-- on road = ratio * off-cycle factor   (EPA 2002, Equation 2)
-- In the set for cars, a group whose VOC rate in a blend passes the high-emitter threshold
-- takes the high emitter's ratio and factor in that blend   (MOBILE6.2.03).
--
-- Commands store this view.
with blend as (
    select
        blend_contribution.*,
{% for toxic in fitted_toxics %}
        max(case when technology = 'high_emitter' then {{ toxic }}_of_blend end) over one_blend
            as high_emitter_{{ toxic }}{{ "," if not loop.last }}
{% endfor %}
    from blend_contribution
    where fuel in (select fuel from fuel_year)
    window one_blend as (partition by fuel, season, blend)
),

ratio_set as (
    select 'test_cycle' as ratio_set
    union all select 'off_cycle'
    union all select 'off_cycle_car'
),

applied as (
    select
        technology_toxic.*,
        ratio_set.ratio_set,
        case ratio_set.ratio_set when 'test_cycle' then 1 else off_cycle_factor end as factor
    from technology_toxic
    cross join ratio_set
),

factor as (
    select
        ratio_set,
        technology,
{% for toxic in toxics %}
        max(case when pollutant = '{{ toxic }}' then {{ "factor" if toxic in fitted_toxics else "fixed_ratio" }} end) as {{ toxic }}{{ "," if not loop.last }}
{% endfor %}
    from applied
    group by ratio_set, technology
),

chosen as (
    select
        blend.*,
        ratio_set.ratio_set,
        case
            when
                ratio_set.ratio_set = 'off_cycle_car'
                and blend.voc_mg_per_mi > constant.high_emitter_voc_mg_per_mi
                then 'high_emitter'
            else blend.technology
        end as acts_as
    from blend
    cross join ratio_set
    cross join mobile6_toxics_constant as constant
)

select
    chosen.fuel,
    chosen.season,
    chosen.ratio_set,
    chosen.technology,
{% for toxic in toxics %}
{% if toxic in fitted_toxics %}
    sum(factor.{{ toxic }} * case acts_as when 'high_emitter' then high_emitter_{{ toxic }} else {{ toxic }}_of_blend end)
        as {{ toxic }}_on_road{{ "," if not loop.last }}
{% else %}
    sum(factor.{{ toxic }} * chosen.share) as {{ toxic }}_on_road{{ "," if not loop.last }}
{% endif %}
{% endfor %}
from chosen
cross join factor
where chosen.acts_as = factor.technology and chosen.ratio_set = factor.ratio_set
group by chosen.fuel, chosen.season, chosen.ratio_set, chosen.technology
union all
select
    fuel,
    season,
    process,
    'gasoline',
{% for toxic in toxics %}
    max(case when pollutant = '{{ toxic }}' then ratio end){{ "," if not loop.last }}
{% endfor %}
from evaporative_ratio
group by fuel, season, process
