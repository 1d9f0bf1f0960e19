-- One row per row of inventory_row that has VOC or TOG: its fuels, what was assumed for it, or why
-- it is left out. A total that stands beside its own modes gives way to them, and a year's TOG to
-- the months of its VOC, or the reverse.
{% set filled = filled | default(all_dimensions) %}
{% macro of_source(leaving_out) %}over (partition by {{ (filled | reject("in", leaving_out) | list or ["calendar_year"]) | join(", ") }}){% endmacro %}
with place as (
    select distinct place_key, fuel_set, assumed from inventory_fuel
),

with_hydrocarbons as (
    select
        listed.*,
        case
            when 0 = 1 then null
{% if "mode" in filled %}
            when mode is null and case
                when rate_table is null then count(mode) {{ of_source(["mode", "month", "rate_table"]) }}
                else count(mode) {{ of_source(["mode", "month"]) }}
            end > 0 then 'totals beside their modes'
{% endif %}
{% if "month" in filled and has_both | default(true) %}
            when month is null and count(month) {{ of_source(["month"]) }} > 0 and case
                when tog is null then count(month + voc) {{ of_source(["month"]) }}
                when voc is null then count(month + tog) {{ of_source(["month"]) }}
            end = 0 then 'years beside their months'
{% endif %}
        end as superseded_as
    from inventory_row as listed
    where coalesce(voc, tog) is not null
)

select
    listed.*,
    place.fuel_set,
    coalesce(
        listed.superseded_as, kind.cause,
        case when place.place_key is null then 'no fuel for its place and month' end
    ) as cause,
    kind.assumed || case when tog is null then 'tog ' when voc is null then 'voc ' else '' end || place.assumed
        as assumed,
    kind.has_exhaust,
    kind.is_mixed,
    coalesce(voc, tog / kind.tog_per_voc) as used_voc,
    -- Ratios to TOG already hold the default TOG per VOC, so a given TOG is scaled back by it.
    coalesce(tog / kind.tog_per_voc, voc) as scaled_tog
from with_hydrocarbons as listed
inner join inventory_treatment as kind on listed.kind_key = kind.kind_key
left join place on listed.place_key = place.place_key
