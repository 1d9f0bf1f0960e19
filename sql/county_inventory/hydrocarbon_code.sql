-- One row per code by which an inventory may give VOC or TOG.
--
-- Commands store this view.
select distinct
    case spelling.number
        when 1 then cast(moves_pollutant_id as text) when 2 then inventory_code else other_inventory_code
    end as pollutant_code,
    pollutant
from smoke_pollutant_code
cross join (select 1 as number union all select 2 union all select 3) as spelling
where pollutant in ('voc', 'tog')
