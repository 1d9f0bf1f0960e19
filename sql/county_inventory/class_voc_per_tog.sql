-- One row per class, regulatory class and span of model years: MOVES5's VOC per TOG in running
-- exhaust. Regulatory class 0 stands for any that is not listed, and takes the group's lightest.
with by_reg_class as (
    select
        class.vehicle_class,
        ratio.reg_class_id,
        ratio.first_model_year,
        ratio.last_model_year,
        ratio.voc_per_tog,
        min(ratio.reg_class_id) over (partition by class.vehicle_class) as lightest
    from vehicle_class as class
    inner join vehicle_class as alike on class.vehicle_group = alike.vehicle_group
    inner join project_reg_class as mapped on alike.vehicle_class = mapped.vehicle_class
    inner join moves_fuel_type as fuel on mapped.fuel_type_id = fuel.fuel_type_id
    inner join moves_voc_per_tog as ratio
        on fuel.fuel_subtype_id = ratio.fuel_subtype_id and mapped.reg_class_id = ratio.reg_class_id
)

select vehicle_class, reg_class_id, first_model_year, last_model_year, voc_per_tog from by_reg_class
union all
select vehicle_class, 0, first_model_year, last_model_year, voc_per_tog from by_reg_class where reg_class_id = lightest
