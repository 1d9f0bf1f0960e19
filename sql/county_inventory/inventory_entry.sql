-- One row per row of inventory_record whose pollutant is known, with its source and its kind.
--
-- A source is one place, time, vehicle and process, whose pollutants stand in several rows. A kind is
-- all that decides a source's ratios, but for the fuel.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import dimensions, kind_dimensions %}
with known as (
    select
        record.*,
        code.pollutant,
        code.code_rank,
        case when monthly.row_id is null then 0 else 1 end as has_months,
        monthly.amount * record.unit_factor as monthly_amount
    from inventory_amount as record
    cross join inventory_pollutant as code
    left join inventory_month_sum as monthly on record.row_id = monthly.row_id
    where record.pollutant_code = code.pollutant_code
)

select
    row_id,
    row_key(
        {{ dimensions | join(", ") | wordwrap(90) | indent(8) }},
        has_months
    ) as source_key,
    row_key(
        {{ kind_dimensions | join(", ") | wordwrap(90) | indent(8) }}
    ) as kind_key,
    county_code,
    calendar_year,
    month,
    fuel_subtype_id,
    has_months,
    pollutant,
    code_rank,
    amount,
    monthly_amount,
    unit_factor
from known
