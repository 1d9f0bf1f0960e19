-- One row per source in the inventory that covers others by its codes, as a subtotal does its parts.
--
-- If it equals their sum it is a subtotal, and is left out. If it is less it is the rest, and counts. If
-- it is more, a command refuses it. The sum is of the parts that count, with or without those that the
-- method has no ratios for. A TOG beside its parts' VOC equals them at any plausible VOC per TOG.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import never_summed, shaped, summed_over %}
with {{ indexed("cover", "inventory_cover") }},

{{ indexed("kind", "inventory_kind") }},

-- Each source under the codes of each shape that may cover it.
widened as (
    select
{% for name in summed_over %}
        case when (wider_pattern & {{ 2 ** loop.index0 }}) > 0 then {{ name }} end as {{ name }},
{% endfor %}
        {{ ("source." ~ never_summed | join(", source.")) }},
        wider_scc,
        wider_mode,
        wider_has_months,
        source.row_id,
        source.source_key,
        source.voc,
        source.tog,
        case
            when
                source.pattern = wider_pattern and source.scc_or_blank = wider_scc and source.mode_or_blank = wider_mode
                and source.has_months = wider_has_months
                then 1
            else 0
        end as is_whole,
        case
            when source.mode_or_blank <> wider_mode then 'totals beside their modes'
            when source.pattern = wider_pattern + 1 or source.has_months > wider_has_months then 'years beside their months'
        end as superseded_as,
        source.kind_key
    from (
        {{ shaped("inventory_source") | indent(8) }}
    ) as source
    inner join cover
        on
            source.pattern = cover.pattern and source.scc_or_blank = cover.scc_or_blank
            and source.mode_or_blank = cover.mode_or_blank and source.has_months = cover.has_months
    -- Rates do not add up.
    where has_voc + has_tog > 0 and temperature_f is null and speed_bin_id is null
),

keyed as (
    select
        row_key(
            {{ ("widened." ~ (summed_over + never_summed) | join(", widened.")) | wordwrap(90) | indent(12) }},
            wider_scc, wider_mode, wider_has_months
        ) as whole_key,
        widened.row_id, source_key, voc, tog, is_whole, superseded_as,
        case when kind.cause is null then 1 else 0 end as is_used
    from widened
    inner join kind on widened.kind_key = kind.kind_key
    where coalesce(kind.cause, '') <> 'nonroad'
),

family as (
    select
        keyed.*,
        max(is_whole) over one_whole = 1 and count(*) over one_whole > 1 as is_family,
        case
            when count(voc) over one_whole = count(*) over one_whole then 'voc'
            when count(tog) over one_whole = count(*) over one_whole then 'tog'
        end as measure
    from keyed
    window one_whole as (partition by whole_key)
),

-- At first only the parts that cover nothing count.
pass_0 as (
    select
        whole_key, row_id, source_key, is_whole, is_used, superseded_as,
        case measure when 'tog' then tog else coalesce(voc, tog) end as amount,
        case when measure is not null then 1 - subtotal_tolerance when voc is null then 1 / highest else lowest end as low_factor,
        case when measure is not null then 1 + subtotal_tolerance when voc is null then 1 / lowest else highest end as high_factor,
        1 - max(is_whole) over (partition by source_key) as counts,
        cast(null as text) as relation
    from family
    cross join project_limit
    inner join project_plausible_range on quantity = 'voc_per_tog'
    where is_family
),

{% for number in [1, 2] %}
summed_{{ number }} as (
    select
        earlier.*,
        sum((1 - is_whole) * counts * amount) over (partition by whole_key) as parts,
        sum((1 - is_whole) * counts * is_used * amount) over (partition by whole_key) as used_parts
    from pass_{{ number - 1 }} as earlier
),

judged_{{ number }} as (
    select
        summed.*,
        case
            when is_whole = 0 then null
            when relation = 'subtotal' then relation
            when parts = 0 then 'the rest'
            when amount between low_factor * parts and high_factor * parts then 'subtotal'
            when amount between low_factor * used_parts and high_factor * used_parts then 'subtotal'
            when amount < low_factor * parts then 'the rest'
            else 'too large'
        end as new_relation
    from summed_{{ number }} as summed
),

{% if loop.first %}
-- A row that is the rest counts in the sums of those that cover it.
pass_1 as (
    select
        whole_key, row_id, source_key, is_whole, is_used, superseded_as, amount, low_factor, high_factor,
        case max(new_relation) over (partition by source_key) when 'the rest' then 1 else counts end as counts,
        new_relation as relation
    from judged_1
),

{% endif %}
{% endfor %}
gathered as (
    select
        max(case is_whole when 1 then row_id end) as row_id,
        max(case is_whole when 1 then source_key end) as source_key,
        min(case is_whole when 0 then row_id end) as part_row_id,
        max(case is_whole when 1 then amount end) as amount,
        max(parts) as parts_amount,
        max(new_relation) as relation,
        coalesce(min(superseded_as), 'subtotals beside their parts') as superseded_as
    from judged_2
    group by whole_key
)

select
    cast(row_id as bigint) as row_id,
    source_key,
    cast(part_row_id as bigint) as part_row_id,
    amount,
    parts_amount,
    relation,
    case relation when 'subtotal' then superseded_as end as superseded_as
from gathered
