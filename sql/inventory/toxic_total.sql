-- One row per total and pollutant. With vmt the hydrocarbons are g/mi, so emissions are
-- grams and the fleet average follows; without it emissions keep the input's unit.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles of all vehicles, emitting or not
with emitted as (
    select total_key, travel_key, pollutant, emissions * coalesce(vmt, 1) as emissions
    from toxic_emission
    union all
    select total_key, travel_key, pollutant, emissions * coalesce(vmt, 1)
    from hap_emission
),

total as (
    select
        total_key,
        travel_key,
        pollutant,
        case when count(emissions) = count(*) then sum(emissions) end as emissions
    from emitted
    group by total_key, travel_key, pollutant
),

travel as (
    select travel_key, case when count(vmt) = count(*) then sum(vmt) end as vmt
    from vehicle_travel
    group by travel_key
)

select
    total.total_key,
    total.pollutant,
    total.emissions,
    1000 * total.emissions / nullif(travel.vmt, 0) as mg_per_mi
from total
left join travel on total.travel_key = travel.travel_key
