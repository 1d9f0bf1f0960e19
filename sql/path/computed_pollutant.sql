-- One row per pollutant of a result, with its place there: MOBILE6.2's toxics, the others by name, and
-- then the equivalents.
--
-- Commands store this view.
with other as (
    select distinct pollutant, 0 as place from source_ratio where pollutant not in (select pollutant from toxic)
    union all
    select distinct result_pollutant, toxic.pollutant_order
    from equivalent_weight
    inner join toxic on result_pollutant = toxic.pollutant || '_equivalent'
)

select pollutant, pollutant_order from toxic
union all
select pollutant, (select max(pollutant_order) from toxic) + row_number() over (order by place, pollutant)
from other
