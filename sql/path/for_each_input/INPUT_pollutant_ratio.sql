-- One row per fuel, ratio_id and pollutant that {{ input }}_part may need: its ratios to TOG and to
-- VOC, from every source of ratios.
--
-- A ratio in fixed_ratio takes the place of MOBILE6.2's for the same pollutant. An equivalent's ratio
-- is the weighted sum of its pollutants'.
{% from "path/macros.jinja" import times_ratio %}
{% set bases = [("tog", toxics), ("voc", voc_toxics)] %}
{% set key_columns -%}
emitted.season, emitted.mix_id, emitted.fixed_set_id, emitted.pool_id, emitted.ratio_id, emitted.pollutant, emitted.pollutant_order
{%- endset %}
with used_key as (
    select distinct ratio_id, season, mix_id, fixed_set_id, pool_id, emission_type,
        {{ "diesel_model_year" if input == "inventory" else "cast(null as bigint) as diesel_model_year" }}
    from {{ input }}_ratio_key
),

member as (
    select
        used_key.*,
        counted.*,
        case when fixed.fixed_set_id is null and diesel.pollutant is null then 0 else 1 end as is_fixed,
        case when fixed.fixed_set_id is null or toxicity_weight = 0 then 0 else toxicity_weight * fixed.ratio_to_tog end
            as fixed_to_tog,
        case
            when diesel.pollutant is not null and fixed.fixed_set_id is null then toxicity_weight * diesel.ratio_to_voc
            when fixed.fixed_set_id is null or toxicity_weight = 0 then 0
            else toxicity_weight * coalesce(pooled.ratio_to_voc, fixed.ratio_to_voc)
        end as fixed_to_voc
    from used_key
    cross join counted_pollutant as counted
    left join fixed_set_ratio as fixed
        on used_key.fixed_set_id = fixed.fixed_set_id and counted.pollutant = fixed.pollutant
    left join {{ input }}_pool_ratio as pooled
        on used_key.pool_id = pooled.pool_id and counted.pollutant = pooled.pollutant
    left join moves_diesel_band as diesel
        on used_key.diesel_model_year = diesel.first_model_year and counted.pollutant = diesel.pollutant
    left join emitted_toxic as toxic
        on used_key.emission_type = toxic.emission_type and counted.pollutant = toxic.pollutant
    where fixed.pollutant is not null or toxic.pollutant is not null
),

-- What a result's pollutant takes from fixed ratios, and how much of each toxic that follows the fuel.
key_pollutant as computed_once (
    select
        ratio_id,
        season,
        mix_id,
        fixed_set_id,
        pool_id,
        result_pollutant as pollutant,
        pollutant_order,
{% for name in toxics %}
        sum(case when is_fixed = 0 and pollutant = '{{ name }}' then toxicity_weight else 0 end) as {{ name }}_weight,
{% endfor %}
{% for basis in ["tog", "voc"] %}
        {{ whole_sum("fixed_to_" ~ basis) }} as ratio_to_{{ basis }},
{% endfor %}
        min(is_fixed) as is_fixed
    from member
    group by ratio_id, season, mix_id, fixed_set_id, pool_id, result_pollutant, pollutant_order
),

used_fuel as (
    select distinct fuel, season
    from (
        {{ fuel_years | trim | indent(8) }}
    ) as fuel_in_year
),

ratio as computed_once (
    select
        mix.fuel,
        {{ key_columns }},
{% for basis, names in bases %}
        emitted.ratio_to_{{ basis }}
{% for name in names %}
        + {{ times_ratio("mix.%s_to_%s" % (name, basis), "emitted.%s_weight" % name) }}
{% endfor %}
            as ratio_to_{{ basis }}{{ "," if not loop.last }}
{% endfor %}
    from {{ input }}_mix_ratio as mix
    cross join key_pollutant as emitted
    where mix.season = emitted.season and mix.mix_id = emitted.mix_id and emitted.is_fixed = 0
    union all
    -- Fixed ratios hold for every fuel, even in a mix that MOBILE6.2 has no ratios for.
    select
        used_fuel.fuel,
        {{ key_columns }},
        emitted.ratio_to_tog,
        emitted.ratio_to_voc
    from used_fuel
    cross join key_pollutant as emitted
    where used_fuel.season = emitted.season and emitted.is_fixed = 1
)

select * from ratio
