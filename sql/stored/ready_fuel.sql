-- One row per name in fuel whose stored results may stand in for computing them.
--
-- A table that was dropped and made anew has lost its triggers. Nothing stored is trusted then.
select fuel, has_parts
from unchanged_fuel
where trigger_count = (select count(*) from sqlite_master where type = 'trigger' and name like 'outdated_by_%')
