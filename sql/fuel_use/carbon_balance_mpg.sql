-- One row per row of carbon_balance_input: a gasoline vehicle's mpg, from its exhaust.
--
-- mpg = carbon per gallon / carbon in HC, CO and CO2 per mile   (NCHRP 2004, section 6)
select
    listed.hc_g_per_mi,
    listed.co_g_per_mi,
    listed.co2_g_per_mi,
    balance.carbon_g_per_gal / (
        balance.hc_carbon_share * listed.hc_g_per_mi
        + balance.co_carbon_share * listed.co_g_per_mi
        + balance.co2_carbon_share * listed.co2_g_per_mi
    ) as mpg
from carbon_balance_input as listed
cross join nchrp_carbon_balance as balance
