-- One row per fuel: the composite gasoline, and the RVP that its vehicles see after
-- commingling, the ethanol waiver and weathering in the tank.
--
-- With s the ethanol share and e the ether share   (MOBILE6.2.03):
--   boost       = a + b * RVP
--   commingling = boost * (peak / reference boost) * 4 s * (1 - s - e / 2)
--   waiver      = boost * s
--   weathering  = max(0, c + d * T + f * RVP * T), T being the tank temperature
--
-- Commands store this view.
with held as (
    select
        composite.*,
        case
            when composite.rvp_psi < accepted.lowest then accepted.lowest
            when composite.rvp_psi > accepted.highest then accepted.highest
            else composite.rvp_psi
        end as held_rvp_psi,
        composite.max_temp_f - composite.min_temp_f as rise_f
    from fuel_composite as composite
    cross join mobile6_fuel_range as accepted
    where accepted.property = 'rvp_psi'
),

boosted as (
    select
        held.*,
        equation.boost_intercept_psi + equation.boost_per_rvp * held_rvp_psi as boost_psi,
        equation.commingling_peak_psi / equation.commingling_reference_boost_psi
        * equation.commingling_curvature * ethanol_share
        * (1 - ethanol_share - equation.commingling_ether_weight * ether_share) as commingled,
        case
            when max_temp_f >= equation.tank_lowest_max_temp_f and rise_f > 0
                then
                    equation.tank_intercept_f
                    + equation.tank_per_min_temp * min_temp_f
                    + equation.tank_per_rise * rise_f
                    + equation.tank_per_min_temp_rise * min_temp_f * rise_f
            else (min_temp_f + max_temp_f) / 2
        end as tank_temp_f
    from held
    cross join mobile6_rvp_equation as equation
),

dispensed as (
    select boosted.*, held_rvp_psi + boost_psi * (commingled + waived_share) as fresh_rvp_psi
    from boosted
),

fitted as (
    select
        dispensed.*,
        equation.weathering_intercept_psi
        + equation.weathering_per_temp * tank_temp_f
        + equation.weathering_per_rvp_temp * fresh_rvp_psi * tank_temp_f as fitted_loss_psi
    from dispensed
    cross join mobile6_rvp_equation as equation
),

weathered as (
    select
        fitted.*,
        case when fitted_loss_psi > 0 then fitted_loss_psi else 0 end as weathering_psi
    from fitted
)

-- Distinct removes no row; it keeps SQLite from working each one out again in later joins.
select distinct
    fuel,
    season,
    rvp_psi,
    held_rvp_psi,
    boost_psi * commingled as commingling_psi,
    boost_psi * waived_share as waiver_psi,
    tank_temp_f,
    weathering_psi,
    fresh_rvp_psi - weathering_psi as effective_rvp_psi,
    aromatics_vol_pct,
    olefins_vol_pct,
    benzene_vol_pct,
    e200_pct,
    e300_pct,
    mean_mtbe_vol_pct,
    oxygenated_oxygen_wt_pct,
    min_temp_f,
    max_temp_f
from weathered
