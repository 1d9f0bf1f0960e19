-- One row per row of the inventory that the method covers: the toxics of inventory_emission, side
-- by side.
{% from "compatibility/macros.jinja" import ratios_and_shifts %}
{% from "path/macros.jinja" import apply_ratios %}
{% from "county_inventory/macros.jinja" import assumed_words, defaults, dimensions %}
with {{ ratios_and_shifts() }},

used as (
    select
        row_id, source_key, month, fuel_set, kind_key, has_exhaust, used_voc, version.is_shift,
        case version.is_shift when 1 then used_voc else used_tog end as used_tog,
        {{ assumed_words(defaults) | indent(8) }} as assumed
    from inventory_hydrocarbons
    cross join (select 0 as is_shift union all select 1) as version
    where cause is null
),

applied as (
    {{ apply_ratios("used", "kind_ratio", ["fuel_set", "kind_key", "is_shift"]) | indent(4) }}
),

-- The inventory's own figures ride along, so that one grouping sets both side by side.
figure as (
    select
        source_key, month, row_id, assumed, has_exhaust, pollutant,
        case is_shift when 0 then from_hydrocarbons end as emissions,
        case is_shift when 1 then from_hydrocarbons end as shifted_emissions,
        cast(null as double) as reported_emissions
    from applied
    union all
    select source_key, month, null, null, null, pollutant, null, null, reported_emissions from inventory_reported
),

side_by_side as (
    select
        max(row_id) as row_id,
        month,
        max(assumed) as assumed,
        max(has_exhaust) as has_exhaust,
        max(case when pollutant = '{{ toxics[0] }}' then shifted_emissions end) as shifted_emissions,
{% for toxic in toxics %}
        sum(case when pollutant = '{{ toxic }}' then emissions end) as {{ toxic }}_emissions,
        sum(case when pollutant = '{{ toxic }}' then reported_emissions end) as {{ toxic }}_reported{{ "," if not loop.last }}
{% endfor %}
    from figure
    group by source_key, month
)

select
    record.row_id,
{% for name in dimensions %}
    {{ "side_by_side" if name == "month" else "record" }}.{{ name }},
{% endfor %}
    side_by_side.assumed,
    side_by_side.has_exhaust,
    cast(1 as double) as share,
    coalesce(side_by_side.shifted_emissions, 0) as shifted_emissions,
{% for toxic in toxics %}
    side_by_side.{{ toxic }}_emissions,
    side_by_side.{{ toxic }}_reported{{ "," if not loop.last }}
{% endfor %}
from side_by_side
inner join inventory_tidy as record on side_by_side.row_id = record.row_id
