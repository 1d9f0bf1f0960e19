-- The program's exhaust particle sizes hold every printed one.
--
-- NCHRP 2004, Table 3-2; MOBILE6.2.03
select * from nchrp_exhaust_particle_size
except
select * from mobile6_particle_size
