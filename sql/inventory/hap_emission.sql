-- One row per row of hydrocarbons and additional pollutant listed in hap.
--
-- ratio: emissions = mg per g * TOG, VOC or PM / 1000
-- rate:  emissions = (zero-mile level + deterioration * miles / 10,000) / 1000, in g/mi, on
--        running exhaust alone so that it counts once   (EPA 2002, section 2.4)
select
    listed.*,
    hap.pollutant,
    case hap.basis
        when 'tog' then hap.value * listed.used_tog
        when 'voc' then hap.value * listed.used_voc
        when 'pm' then hap.value * listed.pm
        else
            hap.value + case
                when hap.deterioration_mg_per_mi_per_10k_mi > 0
                    then hap.deterioration_mg_per_mi_per_10k_mi * listed.odometer_mi / 10000
                else 0
            end
    end / 1000 as emissions
from hydrocarbon_row as listed
inner join hap
    on
        listed.vehicle_class = hap.vehicle_class
        and listed.emission_type = hap.emission_type
        and listed.model_year between hap.first_model_year and hap.last_model_year
where hap.basis <> 'rate' or listed.process <> 'start_exhaust'
