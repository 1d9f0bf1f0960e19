# A local fleet, and road links.
- type: text
  columns:
    age_class: {about: "Class of an age distribution, for gasoline and diesel alike", values: [LDV, LDT12, LDT34, HDV], aliases: [class]}
    class_or_mix: The link's fleet_class, or '' for the fleet's mix
    credit: The rows of mobile6_fleet_inspection that a program earns
    program: {about: Inspection program, references: mobile6_fleet_program}
    road_type:
      about: Kind of road; a freeway is without its ramps
      values: [freeway, arterial, local, ramp]
      aliases: [road type id, facility type, road class, functional class]
      synonyms: {interstate: freeway, expressway: freeway, motorway: freeway, fwy: freeway, tollway: freeway,
                 restrictedaccess: freeway, restricted: freeway, unrestrictedaccess: arterial, unrestricted: arterial,
                 collector: arterial, arterialcollector: arterial, art: arterial, localroad: local, localstreet: local,
                 residential: local, centroidconnector: local, onramp: ramp, offramp: ramp, freewayramp: ramp}

- type: integer
  unit: number
  columns:
    given_year: {about: "The year whose shares serve, or 0 for those without a year", unit: year}
    exhaust_speed_group: Vehicles whose running exhaust follows speed alike; the number means nothing else
    vapor_speed_group: Vehicles whose running loss follows speed alike; the number means nothing else
    has_fixed_speed: {about: 1 for a road type that has one speed, unit: 0 or 1}
    high_altitude: {about: "1 for MOBILE6.2's high altitude", unit: 0 or 1, min: 0, max: 1}
    is_first_segment: {about: "1 for a curve's first piece, which also holds below it", unit: 0 or 1}

- type: number
  unit: factor
  columns:
    travel: Factor on miles
    vapor: Factor on vapor
    repair_factor: Factor of speed on the running exhaust that an inspection removes
    "*_slope": Change in this factor per unit of the curve's axis

- type: number
  unit: fraction
  columns:
    default_share: The age's part of the class's vehicles in the national fleet
    on_road_part: Part of July's vehicles of this age that are on the road in the season
    driving_part_of_rise: Where the driving temperature lies between the day's minimum and maximum
    next_weight: Weight of the next tabulated speed
    removed_share: Part of the running exhaust that an inspection removes
    "*_credit": Part of this process that an inspection removes, before its scale

- type: number
  unit: mph
  columns:
    held_speed_mph: The speed, held within those that the curves cover
    highest_speed_mph: Highest speed that the curves cover
    lowest_speed_mph: Lowest speed that the curves cover
    next_speed_mph: The next tabulated speed
    node_speed_mph: A tabulated speed
    used_speed_mph: The speed that the result is for

- type: number
  columns:
    aged_vmt: {about: "Miles under the local ages, before the mix", unit: mi}
    driving_temp_f: {about: Temperature at which the day's miles are driven, unit: deg F}
    loss_temp_f: {about: "The same for running loss, which after a cold night is the coldest tabulated", unit: deg F}
    hours_per_mi: {about: 1 / speed, unit: h/mi}
    link_g_per_mi: {about: The link's rate, unit: g/mi}
    next_g_per_mi: {about: The rate at the next tabulated speed, unit: g/mi}
    link_length_mi: {about: Length of the link, unit: mi, min: 0, aliases: [length, distance]}
    link_volume: {about: Vehicles on the link, unit: number, min: 0, aliases: [volume, aadt, adt]}
    segment_end: {about: Where this piece of the curve ends; empty for the last, unit: that of the axis}
    segment_start: {about: Where this piece of the curve starts, unit: that of the axis}
