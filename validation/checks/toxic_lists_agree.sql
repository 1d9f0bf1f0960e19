-- Each toxic that is left to the user is on the list of mobile source air toxics.
--
-- EPA 2002, Table 2.7; NCHRP 2004, Table 4-1
select other.compound
from epa_other_toxic as other
where not exists (
    select 1 from nchrp_air_toxic as air_toxic where air_toxic.compound like '%' || other.compound || '%'
)
