-- The formulas read every Complex Model coefficient, so none is silently left out.
--
-- MOBILE6.2.03
select term from complex_term where change is null
