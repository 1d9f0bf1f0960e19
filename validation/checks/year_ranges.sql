-- Spans of model years neither overlap nor leave a gap, and all reach the table's last year.
--
-- MOBILE6.2.03 fleet tables; NCHRP 2004, Table 3-1; CRC 2012, section 3.3
with span as (
    select 'catalyst' as listed_in, vehicle_class as series, first_model_year, last_model_year
    from mobile6_catalyst_share
    union all
    select 'group', vehicle_class, first_model_year, last_model_year from mobile6_tech_group_share
    union all
    select
        'high emitter', vehicle_class || ' ' || season || ' ' || cast(age as text),
        first_model_year, last_model_year
    from mobile6_high_emitter_share
    union all
    select 'economy', vehicle_class, first_model_year, last_model_year from mobile6_fuel_economy
    union all
    select 'idle', 'all', first_model_year, last_model_year from mobile6_idle_pm
    union all
    select 'carbon', carbon_group, coalesce(first_model_year, 0), coalesce(last_model_year, 9999)
    from nchrp_gasoline_carbon
    union all
    select 'permeation', 'all', first_model_year, coalesce(last_model_year, 9999)
    from crc_permeation
),

following_year as (
    select
        span.*,
        lead(first_model_year) over (partition by listed_in, series order by first_model_year)
            as next_year,
        max(last_model_year) over (partition by listed_in) as final_year
    from span
)

select * from following_year where last_model_year <> coalesce(next_year - 1, final_year)
