-- One row per shape of source in the inventory and shape there that may cover it. A shape that covers
-- another also stands beside itself.
--
-- A shape is the dimensions that are filled, with the SCC and the mode. It covers another if it fills no
-- more of them, and its SCC and mode are the same or wider. Most inventories have no such pair.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import shaped %}
with shape as computed_once (
    select distinct pattern, scc_or_blank, mode_or_blank, has_months
    from (
        {{ shaped("(
    select record.*, case when row_id in (select row_id from inventory_month_sum) then 1 else 0 end as has_months
    from inventory_tidy as record
    where pollutant_code in (select pollutant_code from hydrocarbon_code)
)") | indent(8) }}
    ) as shaped
),

wider as (
    select scc, wider_scc from inventory_wider_scc
    union
    select scc_or_blank, '' from shape
),

paired as (
    select
        piece.*,
        whole.pattern as wider_pattern,
        whole.scc_or_blank as wider_scc,
        whole.mode_or_blank as wider_mode,
        whole.has_months as wider_has_months,
        count(*) over (partition by whole.pattern, whole.scc_or_blank, whole.mode_or_blank, whole.has_months) as shapes
    from shape as piece
    inner join wider on piece.scc_or_blank = wider.scc
    inner join shape as whole on wider.wider_scc = whole.scc_or_blank
    left join project_wider_mode as listed on piece.mode_or_blank = listed.mode and whole.mode_or_blank = listed.wider_mode
    where
        (piece.pattern & whole.pattern) = whole.pattern
        and (whole.mode_or_blank in ('', piece.mode_or_blank) or listed.mode is not null)
        -- Of one source given both ways, the year covers the months.
        and (
            whole.has_months <= piece.has_months
            or piece.pattern <> whole.pattern
            or piece.scc_or_blank <> whole.scc_or_blank
            or piece.mode_or_blank <> whole.mode_or_blank
        )
)

select pattern, scc_or_blank, mode_or_blank, has_months, wider_pattern, wider_scc, wider_mode, wider_has_months
from paired
where shapes > 1
