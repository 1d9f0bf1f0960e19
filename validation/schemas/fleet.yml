mobile6_fleet_class:
  about: One row per vehicle class, with the class that stands in for it in the default fleet and the class that it is reported in.
  columns: vehicle_class stand_in_class fleet_class
  key: [vehicle_class]
mobile6_fleet_constant:
  about: One row, with the years, oxygen levels and temperatures at which the default fleet's rules change.
  columns: >
    first_calendar_year last_calendar_year last_table_year oxygen_knee_wt_pct
    highest_ethanol_oxygen_wt_pct cold_night_f cold_day_f lowest_temp_f highest_temp_f highest_rise_f
mobile6_fleet_default_sulfur:
  about: One row per span of calendar years, with the sulfur of a gasoline that states none.
  columns: first_calendar_year last_calendar_year sulfur_ppm
  key: [first_calendar_year]
project_sulfur_cap:
  about: One row, with the year from which area_toxic holds a fuel's sulfur to that year's default. The Tier 2 standard began then.
  columns: first_calendar_year
project_default_weather:
  about: One row per season, with the temperatures of a fuel that states none.
  columns: season min_temp_f max_temp_f
  key: [season]
mobile6_fleet_rate:
  about: One row per year, season, stand-in class and span of ages, with its travel and its hydrocarbons at RVP 9, 65 to 85 deg F, 30 ppm sulfur and no oxygenate.
  columns: >
    calendar_year season vehicle_class age last_age exhaust_group? vapor_group? fuel_group? vmt
    running_tog running_voc start_tog? start_voc? hot_soak? diurnal? running_loss? resting_loss?
    vented_gal_per_mi? spillage?
  key: [calendar_year, season, vehicle_class, age]
  override:
    vehicle_class: {about: The class that stands in for its pool; see mobile6_fleet_class}
    vmt: {about: Miles per million miles of the fleet}
    hot_soak: &rate {unit: g/mi, about: Hydrocarbons from this process; empty where the vehicle lacks it}
    diurnal: *rate
    running_loss: *rate
    resting_loss: *rate
mobile6_fleet_exhaust_weather:
  about: One row per RVP, day's maximum, rise and group of vehicles, with the factors on their exhaust.
  columns: exhaust_group rvp_psi max_temp_f rise_f running_exhaust start_exhaust
  key: [rvp_psi, max_temp_f, rise_f, exhaust_group]
mobile6_fleet_vapor_weather:
  about: One row per RVP, day's maximum, rise and group of vehicles, with the factors on their vapor.
  columns: vapor_group rvp_psi max_temp_f rise_f hot_soak diurnal running_loss resting_loss
  key: [max_temp_f, rvp_psi, rise_f, vapor_group]
mobile6_fleet_sulfur:
  about: One row per level of sulfur and group of vehicles, with the factors on their exhaust.
  columns: fuel_group sulfur_ppm running_exhaust start_exhaust
  key: [sulfur_ppm, fuel_group]
mobile6_fleet_oxygen:
  about: One row per group of vehicles and measure of hydrocarbons, with the effect of oxygen on exhaust.
  columns: fuel_group basis per_ether_oxygen per_ethanol_oxygen per_extra_ethanol_oxygen
  key: [fuel_group, basis]
mobile6_refueling_constant:
  about: One row, with the constants of displacement, spillage and onboard recovery.
  columns: >
    lowest_temp_f highest_temp_f gap_intercept_f gap_per_temp highest_gap_f intercept_g_per_gal
    per_gap_f per_temp_f per_rvp_psi lowest_displacement_g_per_gal spillage_g_per_gal
    onboard_displacement_efficiency onboard_spillage_efficiency
mobile6_refueling_hour:
  about: One row per hour of the day, with its temperature and its part of the travel.
  columns: hour part_of_rise vmt_share
  key: [hour]
mobile6_refueling_onboard:
  about: One row per class and span of model years that has onboard vapor recovery.
  columns: vehicle_class first_model_year last_model_year onboard_share
  key: [vehicle_class, first_model_year]
mobile6_refueling_tampering:
  about: One row per class, season and span of ages, with the part of onboard recovery that is disabled.
  columns: vehicle_class season first_age last_age disabled_share
  key: [vehicle_class, season, first_age]
project_fleet_class:
  about: One row per class that the default fleet reports.
  columns: fleet_class description
  key: [fleet_class]
