-- One row per source in the inventory that sums others in it, and is used beside them.
--
-- One rule serves all dimensions: a source covers another if each of its dimensions is empty, equal to
-- the other's, or a wider SCC. An empty dimension can also mean "the rest", so both are kept.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import dimensions %}
{# In these, an empty cell is a value of its own. inventory_source deals with modes. #}
{% set never_summed = ["period", "tribe", "mode"] %}
{% set summed_over = dimensions | reject("in", never_summed) | list %}
with used as (
    select
        source.row_id,
{% for name in dimensions %}
        {{ "case source.has_months when 1 then 0 else source.month end as month" if name == "month" else "source." ~ name }},
{% endfor %}
        source.source_key
    from inventory_source as source
    where
        source.has_voc + source.has_tog > 0
        and source.superseded_as is null
        and source.kind_key in (select kind_key from inventory_kind where cause is null)
),

-- The pattern has a bit for each dimension that is filled.
patterned as computed_once (
    select
        used.*,
        coalesce(scc, '') as scc_or_blank,
        cast(0 as bigint)
{% for name in summed_over %}
        + case when {{ name }} is null then 0 else {{ 2 ** loop.index0 }} end
{% endfor %}
            as pattern
    from used
),

shape as computed_once (
    select distinct pattern, scc_or_blank from patterned
),

wider as (
    select scc, wider_scc from inventory_wider_scc
    union
    select scc_or_blank, '' from shape
),

-- Most inventories have one pattern and no wider SCC. This is then empty, and nothing more is read.
step as computed_once (
    select piece.pattern, piece.scc_or_blank, whole.pattern as wider_pattern, whole.scc_or_blank as wider_scc
    from shape as piece
    inner join wider on piece.scc_or_blank = wider.scc
    inner join shape as whole on wider.wider_scc = whole.scc_or_blank
    where
        (piece.pattern & whole.pattern) = whole.pattern
        and (piece.pattern <> whole.pattern or piece.scc_or_blank <> whole.scc_or_blank)
),

widened as (
    select
{% for name in summed_over %}
{% if name == "scc" %}
        nullif(step.wider_scc, '') as scc,
{% else %}
        case when (step.wider_pattern & {{ 2 ** loop.index0 }}) > 0 then {{ name }} end as {{ name }},
{% endif %}
{% endfor %}
        {{ never_summed | join(", ") }},
        piece.row_id
    from patterned as piece
    inner join step on piece.pattern = step.pattern and piece.scc_or_blank = step.scc_or_blank
),

covered as (
    select
        row_key(
            {{ dimensions | join(", ") | wordwrap(90) | indent(12) }}
        ) as whole_key,
        cast(min(row_id) as bigint) as part_row_id
    from widened
    group by 1
),

{{ indexed("part", "covered") }},

whole as (
    select
        row_id,
        source_key,
        row_key(
            {{ dimensions | join(", ") | wordwrap(90) | indent(12) }}
        ) as whole_key
    from patterned
    where pattern in (select wider_pattern from step)
)

select whole.row_id, whole.source_key, part.part_row_id
from whole
inner join part on whole.whole_key = part.whole_key
