-- One row per city and run of the VCCEP appendix: the printed refueling benzene beside that
-- computed from its printed inputs. Five of the 15 agree. The others come out 6 to 17% higher, in
-- MOBILE6.2 too; the appendix prints no oxygenates, which would lower benzene in the vapor.
--
-- It runs light_duty_refueling on the fuels of vccep_run_input.
{% set given = "fuel season rvp_psi aromatics_vol_pct olefins_vol_pct benzene_vol_pct e200_pct e300_pct min_temp_f max_temp_f".split() %}
select
    run.city,
    run.run,
    run.calendar_year,
    computed.hydrocarbons_g_per_mi,
    run.printed_mg_per_mi,
    computed.benzene_mg_per_mi as computed_mg_per_mi,
    100 * (computed.benzene_mg_per_mi / run.printed_mg_per_mi - 1) as above_printed_pct
from vccep_run_input as run
inner join (
{{ inline(
    "select * from light_duty_refueling",
    fuel=shaped_as("fuel", "vccep_run_input", given),
    fuel_year="select fuel, season, calendar_year from vccep_run_input",
    stage_ii=shaped_as("stage_ii", "season where 0 = 1", [])
) }}
) as computed on run.fuel = computed.fuel
