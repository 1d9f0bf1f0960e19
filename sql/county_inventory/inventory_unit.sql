-- At most one row: the unit of the first VOC or TOG in inventory_record, which results keep.
select mass_unit, grams
from mass_unit
where mass_unit = (
    select mass_unit from inventory_record
    where pollutant_code in (select pollutant_code from inventory_pollutant where pollutant in ('voc', 'tog'))
    order by row_id
    limit 1
)
