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

select listed.pollutant, listed.technology
from technology_toxic as listed
left join covered on listed.pollutant = covered.pollutant and listed.technology = covered.technology
where listed.off_cycle_factor is null or (listed.fixed_ratio is null and covered.pollutant is null)
order by listed.pollutant_order, listed.technology_order
