-- One row per mechanism, SPECIATE profile, pollutant (TOG or NONHAPTOG) and model species: the
-- fields of a GSPRO file.
--
-- split factor = mass fraction; divisor = mass fraction / moles per gram
{{ split_factors("part.mechanism, part.profile", "profile_species", "profile_voc", "profile") }}
