-- One row per row of carbon_balance_input: a gasoline vehicle's mpg, from its exhaust.
--
-- mpg = carbon per gallon / carbon in HC, CO and CO2 per mile   (NCHRP 2004, section 6)
select
    exhaust.hc_g_per_mi,
    exhaust.co_g_per_mi,
    exhaust.co2_g_per_mi,
    balance.carbon_g_per_gal / (
        balance.hc_carbon_share * exhaust.hc_g_per_mi
        + balance.co_carbon_share * exhaust.co_g_per_mi
        + balance.co2_carbon_share * exhaust.co2_g_per_mi
    ) as mpg
from carbon_balance_input as exhaust
cross join nchrp_carbon_balance as balance
