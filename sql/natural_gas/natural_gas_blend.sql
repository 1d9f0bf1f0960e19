-- One row per row of natural_gas_blend_input: the rate of a fleet that is partly natural gas.
--
-- rate = share * natural gas + (1 - share) * conventional   (NCHRP 2004, section 5)
-- For evaporation the natural gas rate is 0.
select
    conventional_g_per_mi,
    natural_gas_g_per_mi,
    natural_gas_share,
    natural_gas_share * natural_gas_g_per_mi + (1 - natural_gas_share) * conventional_g_per_mi
        as g_per_mi
from natural_gas_blend_input
