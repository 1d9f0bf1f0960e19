-- Where one of MOBILE6's classes stands for several, it is one of them.
--
-- The project's own maps of MOVES's regulatory classes and of SMOKE's SCCs
select vehicle_class, classes_covered
from (
    select vehicle_class, classes_covered from project_reg_class
    union
    select vehicle_class, classes_covered from smoke_scc_mobile6_class
) as mapped
where instr(' ' || classes_covered || ' ', ' ' || vehicle_class || ' ') = 0
