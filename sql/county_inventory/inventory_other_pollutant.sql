-- One row per pollutant code in inventory_record that the method has no use for, such as NOX or a
-- misspelt VOC: its rows, which are in no result.
select pollutant_code, count(*) as row_count
from inventory_tidy
where pollutant_code not in (select pollutant_code from inventory_pollutant)
group by pollutant_code
