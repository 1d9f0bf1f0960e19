-- One row per row of inventory_record whose pollutant is known, with its source and its kind.
--
-- A source is one place, time, vehicle and process, whose pollutants stand in several rows. A kind is
-- all that decides a source's ratios, but for the fuel.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import dimensions, kind_dimensions %}
with known as (
    select
        record.row_id,
        row_key(
            {{ dimensions | join(", ") | wordwrap(90) | indent(12) }}
        ) as record_key,
        row_key(
            {{ kind_dimensions | join(", ") | wordwrap(90) | indent(12) }}
        ) as kind_key,
        record.county_code,
        record.calendar_year,
        record.month,
        record.fuel_subtype_id,
        code.pollutant,
        code.code_rank,
        record.amount,
        record.unit_factor,
        case when monthly.row_id is null then 0 else 1 end as has_months,
        monthly.amount * record.unit_factor as monthly_amount,
        (select count(*) from project_month) - monthly.filled_months as blank_months,
        case
            when record.amount > 0 and abs(record.amount - monthly.amount * record.unit_factor) > month_tolerance * record.amount
                then 1
            else 0
        end as misses_year
    from inventory_amount as record
    cross join inventory_pollutant as code
    cross join project_limit
    left join inventory_month_sum as monthly on record.row_id = monthly.row_id
    where record.pollutant_code = code.pollutant_code
),

{{ indexed("pair", "inventory_pairing") }},

paired as (
    select
        known.*,
        pair.record_key is not null and pair.paired_record_key is null as is_in_doubt,
        coalesce(pair.paired_record_key, known.record_key) as paired_record_key,
        coalesce(pair.paired_kind_key, known.kind_key) as paired_kind_key,
        misses_year = 1 and amount > monthly_amount and blank_months > 0 as is_spread
    from known
    left join pair on known.record_key = pair.record_key
)

select
    row_id,
    row_key(paired_record_key, has_months) as source_key,
    paired_kind_key as kind_key,
    county_code,
    calendar_year,
    month,
    fuel_subtype_id,
    has_months,
    pollutant,
    code_rank,
    amount,
    monthly_amount,
    unit_factor,
    misses_year,
    case when is_spread then (amount - monthly_amount) / blank_months else 0 end as month_rest,
    case when is_spread then amount else coalesce(monthly_amount, amount) end as used_amount,
    case when record_key = paired_record_key and not is_in_doubt then 1 else 0 end as has_own_labels
from paired
