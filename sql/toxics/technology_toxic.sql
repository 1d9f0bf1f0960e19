-- One row per exhaust technology and toxic: what does not depend on the fuel, which is the
-- basis, the off-cycle factor and any fixed ratio   (EPA 2002, Tables 2.4 and 2.5).
--
-- Commands store this view.
with modelled as (
    select pollutant from mobile6_complex_base_rate
    union
    select pollutant from mobile6_mtbe_coefficient
)

select
    technology.technology,
    technology.technology_order,
    technology.emitter,
    toxic.pollutant,
    toxic.pollutant_order,
    case when modelled.pollutant is null then 'tog' else 'voc' end as basis,
    case
        when modelled.pollutant is null then 1
        when technology.emitter = 'high' then off_cycle.high_emitter_factor
        else off_cycle.normal_emitter_factor
    end as off_cycle_factor,
    fixed.ratio as fixed_ratio
from technology
cross join toxic
left join modelled on toxic.pollutant = modelled.pollutant and technology.model = 'complex'
left join epa_off_cycle as off_cycle on modelled.pollutant = off_cycle.pollutant
left join epa_acrolein as fixed
    on technology.acrolein_category = fixed.vehicle_category and toxic.pollutant = fixed.pollutant
where technology.model <> 'evaporative'
