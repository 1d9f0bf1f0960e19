-- Rows of a user's own in the tables of the toxics method. The shipped examples are deleted first.
delete from hydrocarbons;
delete from inventory_record;
delete from county_fuel;
delete from fuel where fuel not like 'denver%';

insert into fuel (
    fuel, season, rvp_psi, aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct, e200_pct, e300_pct,
    ethanol_vol_pct, mtbe_vol_pct, sulfur_ppm
) values
    ('mine', 'summer', 7.8, 27, 9, 1.0, 48, 83, 15, 0, 30),
    ('mine', 'winter', 13.1, 22, 11, 0.8, 56, 85, 0, 9, null);

insert into fleet_year (calendar_year, oldest_model_year) values (1998, 1990);

insert into hydrocarbons (
    fuel, season, calendar_year, vehicle_class, model_year, process, tog, voc, vmt, pm, odometer_mi, place
) values
    ('mine', 'summer', 2015, 'LDGV', 2010, 'running_exhaust', 0.2, 0.17, 50, 0.01, 60000, 'city'),
    ('mine', 'summer', 2015, 'LDGV', 2010, 'start_exhaust', 0.1, 0.09, 50, 0.01, 60000, 'city'),
    ('mine', 'summer', 2015, 'LDGV', 2010, 'diurnal', null, 0.05, 50, null, null, 'city'),
    ('mine', 'summer', 2015, 'LDGV', 2010, 'running_exhaust', 0.15, 0.1, 20, 0.01, 60000, 'rural'),
    ('mine', 'summer', 2015, 'HDDV8b', 2001, 'exhaust', 0.9, null, 30, 0.3, null, 'city'),
    ('mine', 'summer', 2015, 'HDDV8b', 2001, 'crankcase', 0.1, null, 30, null, null, 'city'),
    ('mine', 'winter', 2015, 'LDGT3', 1984, 'exhaust', 3, null, 4, null, null, null),
    ('denver-1990', 'winter', 2007, 'MC', 2000, 'exhaust', 2, 1.9, null, null, null, null);

insert into hap (
    pollutant, emission_type, vehicle_class, first_model_year, last_model_year, basis, value,
    deterioration_mg_per_mi_per_10k_mi
) values
    ('toluene', 'exhaust', 'LDGV', 1951, 2050, 'voc', 104, null),
    ('toluene', 'evaporative', 'LDGV', 1951, 2050, 'tog', 41, null),
    ('nickel', 'exhaust', 'LDGV', 1951, 2050, 'rate', 0.0036, 0.0004),
    ('chrysene', 'exhaust', 'HDDV8b', 1951, 2050, 'pm', 0.07, null);

insert into county_fuel (county_code, fuel, season) values
    (null, 'mine', 'summer'), (null, 'mine', 'winter'), ('01003', 'denver-2007', 'summer');

insert into inventory_option values (0.65);

insert into inventory_record (county_code, calendar_year, month, scc, mode, pollutant_code, amount, mass_unit) values
    ('01001', 2020, null, '2201210080', null, 'VOC', 100, 'ton'),
    ('01001', 2020, null, '2201210080', null, '71432', 6400, 'lb'),
    ('01001', 2020, null, '2201210080', null, 'VOC_INV', 101, 'ton'),
    ('01001', 2020, 7, '2201310080', null, 'VOC', 30, 'ton'),
    ('01001', 2020, 7, '2201310080', 'EXH', 'VOC', 20, 'ton'),
    ('01001', 2020, 7, '2201310080', 'EXH', 'TOG', 26, 'ton'),
    ('01001', 2020, 7, '2201310080', 'EVP', 'VOC', 10, 'ton'),
    ('01003', 2011, 6, '2202620080', null, 'TOG', 12, 'ton'),
    ('01003', 2011, 1, '2202620080', null, 'TOG', 14, 'ton'),
    ('01003', 2011, 6, '2201000062', null, 'VOC', 4, 'ton'),
    ('01003', 2011, 6, '2203420080', null, 'VOC', 3, 'ton');

insert into road_link (fuel, season, calendar_year, road_type, speed_mph, vmt, fleet_class, label) values
    ('mine', 'summer', 2015, 'arterial', 32, 42000, null, 'Main Street'),
    ('mine', 'winter', 2015, 'freeway', 58, 9000, 'HDDV', 'Bypass'),
    ('denver-2007', 'summer', 2020, 'local', null, 700, null, null);

insert into fleet_mix values ('LDGV', 50), ('LDGT12', 35), ('HDDV', 15);
insert into fleet_inspection values ('obd');
insert into hap_code values ('toluene', '108883');
insert into stage_ii (fuel, stage_ii_start, stage_ii_phase_in, stage_ii_efficiency) values ('mine', 2000, 2, 0.8);
insert into extra_fuel_year values ('denver-1990', 'winter', 2020);

create table lab (fuel text, sampled text);
insert into lab values ('mine', 'May');
create view lab_ratio as select * from lab join toxic_ratio using (fuel);
create view my_toxics as select pollutant, sum(emissions) from toxic_emission group by 1;
