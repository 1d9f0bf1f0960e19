-- One row per fuel, calendar year, vehicle class, model year, process and toxic, with
-- off-cycle factors applied: toxic = TOG * ratio_to_tog + VOC * ratio_to_voc. Running and
-- start exhaust share the exhaust rows. fuel_year says which fuels and years it covers.
with outside as (
    select fuel, season from fuel_extrapolation group by fuel, season
)

select
    fuel_year.fuel,
    fuel_year.season,
    fuel_year.calendar_year,
    listed.vehicle_class,
    listed.model_year,
    listed.process,
    emitted.pollutant,
    {{ of_toxic("emitted.pollutant", "ratio.*_to_tog") }} as ratio_to_tog,
    case emitted.pollutant
{% for toxic in toxics %}
        when '{{ toxic }}' then {{ "ratio.%s_to_voc" % toxic if toxic in voc_toxics else 0 }}
{% endfor %}
    end as ratio_to_voc,
    case when outside.fuel is null then 0 else 1 end as extrapolated
from fuel_year
left join outside on fuel_year.fuel = outside.fuel and fuel_year.season = outside.season
cross join vehicle_process as listed
cross join mix_ratio as ratio
cross join emitted_toxic as emitted
where
    fuel_year.calendar_year = listed.calendar_year
    and fuel_year.season = listed.season
    and listed.process = listed.ratio_process
    and fuel_year.fuel = ratio.fuel
    and fuel_year.season = ratio.season
    and listed.mix_id = ratio.mix_id
    and listed.emission_type = emitted.emission_type
