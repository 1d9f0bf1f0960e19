-- The technologies of each of the 28 classes sum to 1, in every model year.
--
-- EPA 2002, Table 2.1; MOBILE6.2.03 fleet shares
select vehicle_class, model_year
from technology_mix
where abs(coalesce(
    tech_1_weight + tech_2_weight + tech_3_weight + tech_4_weight + tech_5_weight + tech_6_weight
    + tech_7_weight + tech_8_weight + tech_9_weight + high_emitter_weight + ldg_oxcat_weight
    + ldg_noncat_weight + hdg_cat_weight + hdg_noncat_weight + ld_diesel_weight + hd_diesel_weight,
    0
) - 1) > 0.00001
