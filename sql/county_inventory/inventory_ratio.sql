-- One row per set of fuels and kind in the inventory: the toxics per gram of its VOC, side by side.
-- The defaults are applied here, so that the inventory's rows are never multiplied.
--
-- ratio = sum(fuel's share * part's weight * the ratio of its class, model year and process)
{% set split = split | default([]) %}
{% set weighted %}
with mix as materialized (
    select
        part.kind_key,
        {% for name in split %}part.{{ name }}, {% endfor %}

        vehicle.season,
        vehicle.mix_id,
        max(case part.emission_type when 'exhaust' then 1 else 0 end) as has_exhaust,
        sum(part.weight) as of_voc,
        sum(part.weight * part.tog_per_voc) as of_tog,
        sum(part.shift) as shift_voc,
        sum(part.shift * part.tog_per_voc) as shift_tog
    from inventory_part as part
    inner join vehicle_process as vehicle
        on
            part.calendar_year = vehicle.calendar_year
            and part.vehicle_class = vehicle.vehicle_class
            and part.model_year = vehicle.model_year
            and part.process = vehicle.process
    group by part.kind_key, {% for name in split %}part.{{ name }}, {% endfor %}vehicle.season, vehicle.mix_id
),

served as materialized (
    select needed.fuel_set, needed.kind_key, listed.fuel, listed.season, listed.share
    from (select distinct fuel_set, kind_key from inventory_use where cause is null) as needed
    inner join (select distinct fuel_set, fuel, season, share from inventory_fuel) as listed
        on needed.fuel_set = listed.fuel_set
)

select
    served.fuel_set,
    served.kind_key,
{% for name in split %}
    mix.{{ name }},
{% endfor %}
    max(mix.has_exhaust) as has_exhaust,
    sum(served.share * of_voc) as share,
{% for toxic in toxics %}
    sum(served.share * of_tog * ratio.{{ toxic }}_to_tog) as {{ toxic }}_to_tog,
{% if toxic in voc_toxics %}
    sum(served.share * of_voc * ratio.{{ toxic }}_to_voc) as {{ toxic }}_to_voc,
{% endif %}
{% endfor %}
    sum(served.share * ({{ emitted(toxics[0], "shift_tog", "shift_voc") }})) as shifted_ratio
from served
inner join mix on served.kind_key = mix.kind_key and served.season = mix.season
inner join mix_ratio as ratio
    on served.fuel = ratio.fuel and served.season = ratio.season and mix.mix_id = ratio.mix_id
group by served.fuel_set, served.kind_key{% for name in split %}, mix.{{ name }}{% endfor %}
{% endset %}
{{ inline(
    weighted,
    fleet_vehicle="select distinct calendar_year, season, vehicle_class, model_year from inventory_part cross join season",
    fuel_year="select distinct fuel, season, calendar_year from inventory_fuel"
) }}
