-- One row per pollutant that has ratios, with its place in results: MOBILE6.2's toxics, and then
-- the others by name.
--
-- Commands store this view.
with other as (
    select distinct pollutant from fixed_ratio where pollutant not in (select pollutant from toxic)
)

select pollutant, pollutant_order from toxic
union all
select pollutant, (select max(pollutant_order) from toxic) + row_number() over (order by pollutant)
from other
