-- One row per distinct mix and technology in it: the technology's weight. Work thus grows with
-- the mixes, not with the vehicles. Each evaporative process is a mix too.
with mix as (
    select distinct
        mix_id, ratio_set,
        {{ (technologies | join("_weight, ") ~ "_weight") | wordwrap(90) | indent(8) }}
    from technology_mix
),

weighted as (
    select
        mix.mix_id,
        mix.ratio_set,
        technology.technology,
        case technology.model when 'complex' then 'voc' else 'tog' end as basis,
        case technology.technology
{% for name in technologies %}
            when '{{ name }}' then mix.{{ name }}_weight
{% endfor %}
        end as weight
    from mix
    cross join technology
)

select mix_id, ratio_set, technology, basis, weight, 'exhaust' as emission_type
from weighted
where weight > 0
union all
select -process_order, process, 'gasoline', 'tog', 1, emission_type
from process
where emission_type = 'evaporative'
