-- One row per pollutant that has a code in FF10, ORL and NEI files. Yours in hap_code come first.
select pollutant, inventory_code from hap_code
union all
select pollutant, inventory_code
from smoke_pollutant_code
where inventory_code is not null and pollutant not in (select pollutant from hap_code)
union all
select pollutant, nei_code
from moves_hap
where pollutant in (select pollutant from chosen_moves_ratio) and pollutant not in (select pollutant from toxic)
