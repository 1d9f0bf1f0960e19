-- At most one row: the unit of the first VOC or TOG in inventory_record, which results keep.
--
-- Commands store this view.
select mass_unit, grams
from mass_unit
where mass_unit = (
    select mass_unit from inventory_tidy
    where mass_unit is not null and pollutant_code in (select pollutant_code from hydrocarbon_code)
    order by row_id
    limit 1
)
