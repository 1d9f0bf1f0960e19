-- One row per fuel, blend and three-way technology: the toxics as ratios to VOC.
--
-- ratio = rate of the toxic / rate of VOC   (EPA 2002, Equation 1)
-- A group without an MTBE equation borrows: either the VOC-weighted mean ratio of its
-- stand-ins, or its stand-in's MTBE mass over its own VOC   (MOBILE6.2.03).
with lender as (
    select technology, technology as stand_in, 1 as lends_mtbe, 1 as lends_voc
    from mobile6_mtbe_coefficient
    union all
    select technology, stand_in, 1, case when method = 'weighted_mean' then 1 else 0 end
    from mobile6_mtbe_stand_in
    union all
    select technology, technology, 0, 1
    from mobile6_mtbe_stand_in
    where method = 'same_mass'
),

part as (
    select fuel, season, blend, share, technology, pollutant, rate_mg_per_mi, 0 as lent_voc
    from complex_rate
    union all
    select
        own.fuel,
        own.season,
        own.blend,
        own.share,
        lender.technology,
        (select max(pollutant) from mobile6_mtbe_coefficient),
        case when lender.lends_mtbe = 1 then own.ratio * own.voc_mg_per_mi else 0 end,
        lender.lends_voc * own.voc_mg_per_mi
    from complex_mtbe_group as own
    inner join lender on own.technology = lender.stand_in
),

rate as (
    select
        fuel,
        season,
        blend,
        technology,
        max(share) as share,
        sum(case when pollutant = 'voc' then rate_mg_per_mi end) as voc,
{% for toxic in voc_toxics %}
        sum(case when pollutant = '{{ toxic }}' then rate_mg_per_mi end) as {{ toxic }},
{% endfor %}
        sum(lent_voc) as lent_voc
    from part
    group by fuel, season, blend, technology
)

select
    fuel,
    season,
    blend,
    share,
    technology,
    voc as voc_mg_per_mi,
{% for toxic in voc_toxics %}
    {{ toxic }} / nullif({{ "lent_voc" if toxic in ether_toxics else "voc" }}, 0) as {{ toxic }}_ratio{{ "," if not loop.last }}
{% endfor %}
from rate
