-- One row per distinct mix and technology in it: the technology's weight. Work thus grows with
-- the mixes, not with the vehicles. Each evaporative process is a mix too.
with mix as (
    select distinct mix_id, ratio_set, {{ technologies | join("_weight, ") }}_weight from technology_mix
),

listed as (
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

select mix_id, ratio_set, technology, basis, weight from listed where weight > 0
union all
select -process_order, process, 'gasoline', 'tog', 1
from process
where emission_type = 'evaporative'
