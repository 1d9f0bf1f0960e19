-- One row per row of hydrocarbons and toxic, in the unit of the hydrocarbons.
--
-- toxic = TOG * ratio to TOG + VOC * ratio to VOC   (EPA 2002, Equation 2)
select
    listed.*,
    ratio.pollutant,
    listed.used_tog * ratio.ratio_to_tog
    + case when listed.needs_voc = 1 then listed.used_voc * ratio.ratio_to_voc else 0 end
        as emissions
from hydrocarbon_row as listed
cross join mix_ratio as ratio
where listed.fuel = ratio.fuel and listed.season = ratio.season and listed.mix_id = ratio.mix_id
