-- One row per distinct mix and technology in it: the technology's weight. Work thus grows with
-- the mixes, not with the vehicles. Each evaporative process is a mix too.
with listed as (
    select distinct
        mix.mix_id,
        mix.ratio_set,
        technology.technology,
        case technology.model when 'complex' then 'voc' else 'tog' end as basis,
        case technology.technology
            when 'tech_1' then mix.tech_1_weight
            when 'tech_2' then mix.tech_2_weight
            when 'tech_3' then mix.tech_3_weight
            when 'tech_4' then mix.tech_4_weight
            when 'tech_5' then mix.tech_5_weight
            when 'tech_6' then mix.tech_6_weight
            when 'tech_7' then mix.tech_7_weight
            when 'tech_8' then mix.tech_8_weight
            when 'tech_9' then mix.tech_9_weight
            when 'high_emitter' then mix.high_emitter_weight
            when 'ldg_oxcat' then mix.ldg_oxcat_weight
            when 'ldg_noncat' then mix.ldg_noncat_weight
            when 'hdg_cat' then mix.hdg_cat_weight
            when 'hdg_noncat' then mix.hdg_noncat_weight
            when 'ld_diesel' then mix.ld_diesel_weight
            when 'hd_diesel' then mix.hd_diesel_weight
        end as weight
    from technology_mix as mix
    cross join technology
)

select mix_id, ratio_set, technology, basis, weight from listed where weight > 0
union all
select -process_order, process, 'gasoline', 'tog', 1
from process
where emission_type = 'evaporative'
