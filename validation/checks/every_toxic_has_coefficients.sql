-- Each toxic has a fixed ratio or an equation for every exhaust technology.
--
-- EPA 2002, Tables 2.3 to 2.5; MOBILE6.2.03
with covered as (
    select pollutant, technology from epa_exhaust_equation
    union all
    select pollutant, technology from mobile6_complex_base_rate
    union all
    -- An oxygenate is emitted only where an equation says so.
    select oxygenate, technology from mobile6_oxygenate cross join technology
)

select needed.pollutant, needed.technology
from technology_toxic as needed
left join covered on needed.pollutant = covered.pollutant and needed.technology = covered.technology
where needed.off_cycle_factor is null or (needed.fixed_ratio is null and covered.pollutant is null)
order by needed.pollutant_order, needed.technology_order
