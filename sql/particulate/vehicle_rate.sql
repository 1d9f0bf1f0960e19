-- One row per row of vehicle and pollutant that applies to it and can be known.
with wide_rate as (
    select
        wide.row_id,
        wide.label,
        wide.vehicle_class,
        wide.model_year,
        wide.size_um,
        wide.sulfur_ppm,
        wide.mpg,
        wide.speed_mph,
        kind.pollutant,
        case kind.pollutant
            when 'gas_pm' then wide.gas_pm_g_per_mi
            when 'lead' then wide.lead_g_per_mi
            when 'sulfate' then wide.sulfate_g_per_mi
            when 'organic_carbon' then wide.organic_carbon_g_per_mi
            when 'elemental_carbon' then wide.elemental_carbon_g_per_mi
            when 'exhaust_pm' then wide.exhaust_pm_g_per_mi
            when 'brake' then wide.brake_g_per_mi
            when 'tire' then wide.tire_g_per_mi
            when 'so2' then wide.so2_g_per_mi
            when 'nh3' then wide.nh3_g_per_mi
            when 'co2' then wide.co2_g_per_mi
        end as g_per_mi,
        wide.diesel_rate_source
    from vehicle_component as wide
    cross join rate_pollutant as kind
)

select * from wide_rate where g_per_mi is not null
