-- One row per row of refueling_study: its benzene concentrations, moved to the newer fleet and
-- fuel. They keep the study's unit; the VCCEP appendix prints none.
--
-- fuel effect = run 2 - run 1; fleet effect = run 3 - run 2
-- factor = run 1 / run 3; normalized = measured / factor   (VCCEP Appendix B)
with effect as (
    select
        refueling_study.*,
        run_1_mg_per_mi / nullif(run_3_mg_per_mi, 0) as refueling_factor,
        {{ effects_of_runs() }}
    from refueling_study
),

reduced as (
    select
        effect.*,
        -- As in the appendix, an effect that raises emissions has no part in the reduction.
        case when fuel_effect < 0 then fuel_effect else 0 end
        + case when fleet_effect < 0 then fleet_effect else 0 end as reduction
    from effect
)

select
    row_id,
    study,
    city,
    refueling_factor,
    measured_mean / nullif(refueling_factor, 0) as normalized_mean,
    measured_maximum / nullif(refueling_factor, 0) as normalized_maximum,
    fuel_effect as fuel_effect_mg_per_mi,
    fleet_effect as fleet_effect_mg_per_mi,
    fuel_effect + fleet_effect as total_change_mg_per_mi,
    case when fuel_effect < 0 then 100 * fuel_effect / reduction end as fuel_effect_pct,
    case when fleet_effect < 0 then 100 * fleet_effect / reduction end as fleet_effect_pct,
    run_1_mg_per_mi + fleet_effect as fleet_only_mg_per_mi
from reduced
