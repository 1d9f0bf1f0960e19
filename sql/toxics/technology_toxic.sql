-- One row per exhaust technology and toxic: what does not depend on the fuel, which is the
-- basis, the off-cycle factor and acrolein's ratio   (EPA 2002, Tables 2.4 and 2.5).
select
    technology.technology,
    technology.technology_order,
    technology.emitter,
    toxic.pollutant,
    toxic.pollutant_order,
    case when off_cycle.pollutant is null then 'tog' else 'voc' end as basis,
    case
        when off_cycle.pollutant is null then 1
        when technology.emitter = 'high' then off_cycle.high_emitter_factor
        else off_cycle.normal_emitter_factor
    end as off_cycle_factor,
    case when toxic.pollutant = 'acrolein' then acrolein.ratio end as fixed_ratio
from technology
cross join toxic
inner join epa_acrolein as acrolein on technology.acrolein_category = acrolein.vehicle_category
left join epa_off_cycle as off_cycle
    on toxic.pollutant = off_cycle.pollutant and technology.model = 'complex'
