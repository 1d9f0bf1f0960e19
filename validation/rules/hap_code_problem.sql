-- One row per code in hap_code that also names another pollutant, placed at its first row in hap.
select
    cast((select min(row_id) from hap where hap.pollutant = own.pollutant) as bigint) as row_id,
    'inventory_code' as column_name,
    cast(null as double) as value,
    'a code of its own; ' || own.inventory_code || ' also stands for ' || other.pollutant as allowed
from hap_code as own
inner join inventory_pollutant as other on own.inventory_code = other.pollutant_code
where own.pollutant <> other.pollutant
