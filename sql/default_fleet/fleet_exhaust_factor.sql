-- One row per fuel and group of vehicles: what RVP and temperature do to their exhaust.
select
    corner.fuel,
    corner.season,
    curve.exhaust_group,
    sum(corner.weight * curve.running_exhaust) as running_exhaust,
    sum(corner.weight * curve.start_exhaust) as start_exhaust
from fleet_corner as corner
cross join mobile6_fleet_exhaust_weather as curve
where
    corner.axis = 'exhaust_temp'
    and corner.rvp_psi = curve.rvp_psi
    and corner.max_temp_f = curve.max_temp_f
    and corner.rise_f = curve.rise_f
group by corner.fuel, corner.season, curve.exhaust_group
