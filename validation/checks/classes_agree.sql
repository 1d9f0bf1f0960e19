-- Every table gives a vehicle class the same number.
--
-- EPA 2002, Tables 2.1 and 4.1
select vehicle_class, class_number from vehicle_class
union
select vehicle_class, class_number from epa_class_comparison
except
select vehicle_class, class_number from epa_vehicle_class
