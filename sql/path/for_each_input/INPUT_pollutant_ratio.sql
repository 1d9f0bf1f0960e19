-- One row per fuel, ratio_id and pollutant that {{ input }}_part may need: its ratio to each basis,
-- from every source of ratios.
--
-- A ratio in fixed_ratio takes the place of MOBILE6.2's for the same pollutant, in a pooled row for
-- the model years that it covers. An equivalent's ratio is the weighted sum of its pollutants'.
{% from "path/macros.jinja" import times_ratio %}
{% set toxics_on = {"tog": toxics, "voc": voc_toxics} %}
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
{% for basis in bases %}
        toxicity_weight * case
            when toxicity_weight = 0 then 0
            when pooled.pollutant is not null then pooled.ratio_to_{{ basis }}
            when fixed.pollutant is not null then fixed.ratio_to_{{ basis }}
            else {{ "coalesce(diesel.ratio_to_voc, 0)" if basis == "voc" else 0 }}
        end as fixed_to_{{ basis }},
{% endfor %}
        case
            when toxic.pollutant is null then 0
            when pooled.pollutant is not null then pooled.uncovered_share
            when fixed.pollutant is null and diesel.pollutant is null then 1
            else 0
        end as following_share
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
    where pooled.pollutant is not null or fixed.pollutant is not null or toxic.pollutant is not null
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
        sum(case when pollutant = '{{ name }}' then following_share * toxicity_weight else 0 end) as {{ name }}_weight,
{% endfor %}
{% for basis in bases %}
        {{ whole_sum("fixed_to_" ~ basis) }} as ratio_to_{{ basis }},
{% endfor %}
        case when max(following_share) = 0 then 1 else 0 end as is_fixed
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
{% for basis in bases %}
        emitted.ratio_to_{{ basis }}
{% for name in toxics_on.get(basis, []) %}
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
        emitted.ratio_to_{{ bases | join(", emitted.ratio_to_") }}
    from used_fuel
    cross join key_pollutant as emitted
    where used_fuel.season = emitted.season and emitted.is_fixed = 1
)

select * from ratio
