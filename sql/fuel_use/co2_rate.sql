-- One row per row of co2_input: CO2 by the 2004 equation, and by the 2002 one that left out
-- the carbon in HC and CO. Gasoline also gets the report's plain mass balance.
--
-- 2004: CO2 = g per gallon / mpg;  2002: less a * HC + b * CO   (NCHRP 2004, section 6)
with whole as (
    select given.*, equation.per_hc, equation.per_co, {{ co2_g_per_mi("equation", "given.mpg") }} as co2
    from co2_input as given
    inner join nchrp_co2_equation as equation on given.fuel_type = equation.fuel_type
)

select
    whole.fuel_type,
    whole.mpg,
    whole.hc_g_per_mi,
    whole.co_g_per_mi,
    whole.co2 as co2_2004_g_per_mi,
    whole.co2 - whole.per_hc * whole.hc_g_per_mi - whole.per_co * whole.co_g_per_mi
        as co2_2002_g_per_mi,
    case
        when whole.fuel_type = 'gasoline' then
            balance.gasoline_g_per_gal / whole.mpg
            * balance.co2_g_per_mol / balance.gasoline_g_per_mol
    end as co2_balance_g_per_mi
from whole
cross join nchrp_carbon_balance as balance
