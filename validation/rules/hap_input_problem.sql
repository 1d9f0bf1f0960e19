-- One row per row of hydrocarbons that an entry of hap should cover and cannot.
select * from hydrocarbon_hap_problem
