-- Headings in wt% oxygen convert by the program's own factors.
--
-- MOBILE6.2.03
select oxygenate || '_vol_pct', oxygen_wt_pct_per_vol_pct from mobile6_oxygenate
except
select only_column, divisor / multiplier from project_unit
