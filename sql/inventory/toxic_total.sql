-- One row per total and pollutant. With vmt the hydrocarbons are g/mi, so emissions are
-- grams and the fleet average follows; without it emissions keep the input's unit.
--
-- mg/mi = 1000 * sum(g/mi * miles) / miles of all vehicles, emitting or not
with wide as (
    select
        total_key,
        travel_key,
        case when listed.mix_id < 0 then 'evaporative' else 'exhaust' end as emission_type,
{% for toxic in toxics %}
        {{ whole_sum(emitted(toxic, "used_tog", "counted_voc")) }} as {{ toxic }}{{ "," if not loop.last }}
{% endfor %}
    from hydrocarbon_sum as listed
    cross join mix_ratio as ratio
    where {{ agree("listed", "ratio", ["fuel", "season", "mix_id"], hashed is defined) }}
    group by 1, 2, 3
),

emitted as (
    select total_key, travel_key, pollutant, {{ of_toxic("pollutant", "*") }} as emissions
    from wide
    inner join emitted_toxic on wide.emission_type = emitted_toxic.emission_type
    union all
    select total_key, travel_key, pollutant, emissions * coalesce(vmt, 1)
    from hap_emission
),

total as (
    select
        total_key,
        travel_key,
        pollutant,
        {{ whole_sum("emissions") }} as emissions
    from emitted
    group by total_key, travel_key, pollutant
),

travel as (
    select travel_key, {{ whole_sum("vmt") }} as vmt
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
