-- One row per cause for which hydrocarbons are left out, and per set of defaults among those that
-- are used. The rows add up to all the VOC read; where a row has none, its TOG stands in.
{% from "county_inventory/macros.jinja" import assumed_words, defaults %}
with summed as (
    select
        cause,
{% for name in defaults %}
        case when cause is null then assumes_{{ name }} end as assumes_{{ name }},
{% endfor %}
        case when cause is null then is_mixed end as is_mixed,
        sum(row_count) as row_count,
        sum(hydrocarbons) as hydrocarbons
    from inventory_summary
    group by {{ range(1, defaults | length + 3) | join(", ") }}
)

select
    cause,
    case
        when cause is null then
            {{ assumed_words(defaults) | indent(12) }}
    end as assumed,
    is_mixed,
    row_count,
    hydrocarbons
from summed
union all
select 'a second code for the same VOC', null, null, count(*), sum(repeated_voc)
from inventory_sum
where repeated_voc is not null
group by 1
