-- One row per year and season in fuel_year and row of the default fleet: all that the local settings do
-- to it on any fuel. A process's factor is that of altitude and ages, and its credit the part that an
-- inspection removes, before the fuel and the weather scale that.
--
-- Commands store this view.
{% from "local_fleet/macros.jinja" import exhaust_processes, spans, vapor_processes %}
with vehicle as (
    select
        travel.*,
        cast(calendar_year - age as bigint) as model_year,
        (select max(high_altitude) from fleet_altitude) as high_altitude,
        (select max(program) from fleet_inspection) as program
    from local_travel as travel
)

select
    vehicle.calendar_year,
    vehicle.season,
    vehicle.vehicle_class,
    vehicle.model_year,
    vehicle.vmt,
    vehicle.aged_vmt,
{% for name in exhaust_processes + vapor_processes %}
    coalesce(altitude.{{ name }}, 1) * coalesce(vehicle.{{ name if name in exhaust_processes else "vapor" }}, 1) as {{ name }},
    1 - coalesce(inspection.{{ name }}, 1) as {{ name }}_credit,
{% endfor %}
    speed.exhaust_speed_group,
    speed.vapor_speed_group
from vehicle
left join mobile6_fleet_altitude as altitude
    on vehicle.high_altitude = 1 and {{ spans("altitude", "vehicle") }}
left join mobile6_fleet_program as program
    on vehicle.program = program.program and vehicle.model_year >= program.first_model_year
left join mobile6_fleet_inspection as inspection
    on program.credit = inspection.credit and {{ spans("inspection", "vehicle") }}
left join mobile6_fleet_speed_group as speed
    on {{ spans("speed", "vehicle") }}
