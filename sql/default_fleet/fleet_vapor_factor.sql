-- One row per fuel and group of vehicles: what RVP and temperature do to their vapor.
select
    corner.fuel,
    corner.season,
    curve.vapor_group,
    sum(corner.weight * curve.hot_soak) as hot_soak,
    sum(corner.weight * curve.diurnal) as diurnal,
    sum(corner.weight * curve.running_loss) as running_loss,
    sum(corner.weight * curve.resting_loss) as resting_loss
from fleet_corner as corner
cross join mobile6_fleet_vapor_weather as curve
where
    corner.axis = 'vapor_temp'
    and corner.rvp_psi = curve.rvp_psi
    and corner.max_temp_f = curve.max_temp_f
    and corner.rise_f = curve.rise_f
group by corner.fuel, corner.season, curve.vapor_group
