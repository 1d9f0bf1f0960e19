-- One row per scenario, default fuel, vehicle class, model year, process and pollutant: the
-- factor that turns a MOVES2010a inventory for that fuel into one for the scenario.
with layout as (
    select
        class.vehicle_class,
        class.vehicle_type,
        factor_process.process,
        factor_process.factor_kind,
        pollutant.pollutant
    from crc_vehicle_class as class
    cross join crc_factor_process as factor_process
    cross join crc_pollutant as pollutant
    where
        (class.light_duty = 1 or factor_process.factor_kind = 'vapor')
        and (pollutant.hydrocarbon = 1 or factor_process.factor_kind = 'exhaust')
),

vapor as (
    select
        scenario,
        fuel,
        season,
        process,
        vehicle_type,
        sum(share * vapor_numerator / nullif(vapor_denominator, 0)) as factor,
        max(extrapolated) as extrapolated
    from vapor_fraction
    group by scenario, fuel, season, process, vehicle_type
)

select
    wide.scenario,
    wide.fuel,
    wide.season,
    layout.vehicle_class,
    wide.model_year,
    layout.process,
    layout.pollutant,
    case
        when layout.factor_kind = 'permeation' then wide.permeation_factor
        when layout.pollutant = 'tog' then wide.tog_factor
        when layout.pollutant = 'voc' then wide.voc_factor
        when layout.pollutant = 'co' then wide.co_factor
        when layout.pollutant = 'nox' then wide.nox_factor
        else wide.pm_factor
    end as factor,
    case layout.factor_kind
        when 'permeation' then wide.permeation_extrapolated else wide.exhaust_extrapolated
    end as extrapolated
from model_year_factor as wide
cross join layout
where layout.factor_kind <> 'vapor'
union all
select
    vapor.scenario,
    vapor.fuel,
    vapor.season,
    layout.vehicle_class,
    null,
    layout.process,
    layout.pollutant,
    vapor.factor,
    vapor.extrapolated
from vapor
inner join layout on vapor.process = layout.process and vapor.vehicle_type = layout.vehicle_type
