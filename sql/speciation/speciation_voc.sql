-- One row per mix of profiles: how much of its TOG is VOC.
select
    scenario, fuel, season, vehicle_class, process,
    {{ voc_shares("weight * voc_per_tog", "weight * nonhap_tog_per_tog", "weight * nonhap_voc_per_tog") }},
    mix_number
from speciation_mix as mix
inner join profile_voc on mix.profile = profile_voc.profile
group by mix_number, scenario, fuel, season, vehicle_class, process
