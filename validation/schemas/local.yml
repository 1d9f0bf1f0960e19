# A local fleet and road links: the fitted tables, and those that users fill.
mobile6_fleet_local_constant:
  about: One row, with the speeds that the curves cover, and where in the day's range of temperatures vehicles drive.
  columns: lowest_speed_mph highest_speed_mph driving_part_of_rise
mobile6_fleet_speed_group:
  about: One row per stand-in class and span of model years and ages, with its two curves of speed.
  columns: vehicle_class first_model_year last_model_year first_age last_age exhaust_speed_group vapor_speed_group?
  key: [vehicle_class, first_model_year, first_age]
mobile6_fleet_exhaust_speed:
  about: One row per group of vehicles, road type, speed and driving temperature, with the factor on running exhaust.
  columns: exhaust_speed_group road_type speed_mph driving_temp_f running_exhaust
  key: [exhaust_speed_group, road_type, speed_mph, driving_temp_f]
mobile6_fleet_vapor_speed:
  about: One row per group of vehicles, speed and driving temperature, with the factor on running loss.
  columns: vapor_speed_group speed_mph driving_temp_f running_loss
  key: [vapor_speed_group, speed_mph, driving_temp_f]
mobile6_fleet_repair_speed:
  about: One row per road type and speed, with the factor on the running exhaust that an inspection removes.
  columns: road_type speed_mph running_exhaust
  key: [road_type, speed_mph]
mobile6_fleet_age:
  about: One row per stand-in class, age class, season and age, with its default share of vehicles and its relative travel and emissions.
  columns: vehicle_class age_class season age on_road_part default_share travel running_exhaust start_exhaust? vapor?
  key: [vehicle_class, age_class, season, age]
mobile6_fleet_model_year:
  about: One row per stand-in class, age class and span of model years, with its relative travel and emissions.
  columns: vehicle_class age_class first_model_year last_model_year travel running_exhaust start_exhaust? vapor?
  key: [vehicle_class, age_class, first_model_year]
mobile6_fleet_altitude:
  about: One row per stand-in class and span of model years and ages, with the factors of high altitude.
  columns: >
    vehicle_class first_model_year last_model_year first_age last_age running_exhaust start_exhaust? hot_soak?
    diurnal? running_loss? resting_loss?
  key: [vehicle_class, first_model_year, first_age]
mobile6_fleet_program:
  about: One row per inspection program, with the credit that it earns and the first model year that it covers.
  columns: program credit first_model_year
  key: [program]
  override: {program: {references: null}}
mobile6_fleet_inspection:
  about: One row per credit, class and span of model years and ages, with the part of each rate that an inspection leaves.
  columns: >
    credit vehicle_class first_model_year last_model_year first_age last_age running_exhaust start_exhaust hot_soak
    diurnal running_loss resting_loss
  key: [credit, vehicle_class, first_model_year, first_age]
mobile6_fleet_inspection_sulfur:
  about: One row per span of model years and level of sulfur, with the scale on the exhaust that an inspection removes.
  columns: first_model_year last_model_year sulfur_ppm running_exhaust start_exhaust
  key: [first_model_year, sulfur_ppm]
mobile6_fleet_inspection_weather:
  about: One row per driving temperature, with the scale on the vapor that an inspection removes.
  columns: driving_temp_f hot_soak diurnal running_loss resting_loss
  key: [driving_temp_f]
project_age_class:
  about: One row per source type of MOVES and age class of MOBILE6 whose ages it gives.
  columns: source_type_id age_class
  key: [source_type_id, age_class]

fleet_road:
  kind: input
  about: At most one row, with the road that the fleet views drive on. Without it they have the national mix of roads and speeds.
  columns: road_type speed_mph?
  override: {speed_mph: {min: 2.5, max: 65, above: null}}
  rules:
    - column: speed_mph
      holds: (road_type in ('freeway', 'arterial')) = (speed_mph is not null)
      allowed: a speed for a freeway or arterial, and none for a local road or ramp, whose speeds are fixed
fleet_age:
  kind: input
  about: One row per age class and age, with its share of the vehicles in July, for the fleet views and road_link. A row without a year holds for any, and so do those of a sole year.
  columns: age_class age share calendar_year?
  override:
    age: {min: 0, max: 100, open_ended: true, aliases: [age id, vehicle age, age years]}
    share: &count {about: "Vehicles, as a fraction, a percent or a count", max: null, aliases: [fraction, age fraction, percent, count, vehicles, population]}
fleet_mix:
  kind: input
  about: One row per class, with its share of the miles, for the fleet views and road_link. A class that is not named has none.
  columns: fleet_class vmt_share
  only_in_files: calendar_year?
  key: [fleet_class]
  override: &mix
    calendar_year: {aliases: [year id, year]}
    vmt_share: {about: "Miles, as a fraction, a percent or a count", max: null, aliases: [share, vmt fraction, vmt percent, fraction, percent, vmt, miles]}
fleet_year_mix:
  kind: input
  about: One row per calendar year and class, with its share of the miles. A year's rows take the place of fleet_mix.
  columns: calendar_year fleet_class vmt_share
  key: [calendar_year, fleet_class]
  override: *mix
fleet_inspection:
  kind: input
  about: At most one row, with the inspection program of the fleet views and road_link.
  columns: program
fleet_altitude:
  kind: input
  about: At most one row, which puts the fleet views and road_link at high altitude.
  columns: high_altitude
road_link:
  kind: input
  about: One row per road link, or per class on it, with its miles and speed. The view link_toxic has its toxics.
  columns: row_id fuel season calendar_year road_type speed_mph? vmt fleet_class? label?
  only_in_files: link_length_mi? link_volume?
  key: [row_id]
  internal: [row_id, label]
  override:
    calendar_year: {min: 1990, max: 2050,
      aliases: [year, year id, analysis year, yr, cy, forecast year, horizon year, scenario year, study year, design year]}
    label: {about: Free text that names the link}
    speed_mph: {min: 0, max: 200, above: null, aliases: [average speed, avg speed, link avg speed, congested speed]}
    vmt: {about: Miles travelled on the link, aliases: [vehicle miles, vehicle miles traveled, daily vmt]}
  rules:
    - column: speed_mph
      holds: road_type in ('local', 'ramp') or speed_mph is not null
      allowed: a speed, which a freeway or arterial needs
moves_age:
  kind: file
  about: One row per source type, year and age of MOVES's table sourceTypeAgeDistribution.
  columns: source_type_id calendar_year? age share
  key: [source_type_id, calendar_year, age]
  override:
    calendar_year: {aliases: [year id, year]}
    age: {min: 0, max: 100, open_ended: true, aliases: [age id]}
    share: *count
