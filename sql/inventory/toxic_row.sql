-- One row per row of hydrocarbons that has toxics: the six side by side, in its unit.
--
-- toxic = TOG * ratio to TOG + VOC * ratio to VOC   (EPA 2002, Equation 2)
with listed as (
    -- Where no ratio is to VOC, a missing VOC does no harm.
    select *, case when needs_voc = 1 then used_voc else 0 end as counted_voc from hydrocarbon_row
)

select
    listed.*,
    used_tog * benzene_to_tog + counted_voc * benzene_to_voc as benzene_emissions,
    used_tog * butadiene_to_tog + counted_voc * butadiene_to_voc as butadiene_emissions,
    used_tog * formaldehyde_to_tog + counted_voc * formaldehyde_to_voc as formaldehyde_emissions,
    used_tog * acetaldehyde_to_tog + counted_voc * acetaldehyde_to_voc as acetaldehyde_emissions,
    used_tog * acrolein_to_tog as acrolein_emissions,
    used_tog * mtbe_to_tog + counted_voc * mtbe_to_voc as mtbe_emissions
from listed
cross join mix_ratio as ratio
where listed.fuel = ratio.fuel and listed.season = ratio.season and listed.mix_id = ratio.mix_id
