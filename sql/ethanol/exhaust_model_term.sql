-- One row per exhaust model and term: Tables 3-1 to 3-4 of the CRC report in one shape.
-- The models of a pollutant are averaged, except for CO, which is weighted by age.
with printed as (
    select 'epact' as family, variable, second_variable, mean, standard_deviation,
        nmog as first, ch4 as second, co as third, nox as fourth, pm as fifth, null as sixth
    from crc_epact_model
    union all
    select 'nmhc', variable, second_variable, mean, standard_deviation,
        model_7, model_8, model_12, null, null, null
    from crc_nmhc_model
    union all
    select 'nox', variable, second_variable, mean, standard_deviation,
        model_2, model_3, model_4, model_5, model_6, model_7
    from crc_nox_model
    union all
    -- The means printed for products are not used (erratum crc-co-means).
    select 'co', variable, second_variable, case when second_variable is null then mean end, null,
        model_1, model_4, model_10, null, null, null
    from crc_co_model
),

term as (
    select
        printed.family,
        model.model,
        printed.variable,
        printed.second_variable,
        -- A term that prints no mean or deviation is used as it is.
        coalesce(printed.mean, 0) as mean,
        coalesce(printed.standard_deviation, 1) as standard_deviation,
        case model.column_order
            when 1 then printed.first
            when 2 then printed.second
            when 3 then printed.third
            when 4 then printed.fourth
            when 5 then printed.fifth
            else printed.sixth
        end as coefficient
    from printed
    inner join crc_model as model on printed.family = model.family
)

select * from term where coefficient is not null
