-- One row per distinct mix of technologies: the weight of each. Work thus grows with the mixes,
-- not with the vehicles. Each evaporative process is a mix too, without exhaust technologies.
select distinct
    mix_id, ratio_set, high_emitter_weight,
    tech_1_weight, tech_2_weight, tech_3_weight, tech_4_weight, tech_5_weight,
    tech_6_weight, tech_7_weight, tech_8_weight, tech_9_weight,
    ldg_oxcat_weight, ldg_noncat_weight, hdg_cat_weight, hdg_noncat_weight,
    ld_diesel_weight, hd_diesel_weight
from technology_mix
union all
select -process_order, process, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
from process
where emission_type = 'evaporative'
