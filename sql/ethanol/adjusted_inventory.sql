-- One row per scenario and row of moves_inventory: its emissions times the factor. A row
-- without a factor keeps its emissions, and its factor is empty.
--
-- Vapor factors hold for every model year, so both sides join on -9 there.
with keyed as (
    select
        amount.*,
        choice.scenario,
        cast(case when kind.factor_kind = 'vapor' then -9 else amount.model_year end as bigint) as factor_year
    from moves_inventory as amount
    cross join ethanol_case as choice
    left join crc_factor_process as kind on amount.process = kind.process
)

select
    keyed.*,
    factor.factor,
    factor.extrapolated,
    keyed.emissions * case when factor.pollutant is null then 1 else factor.factor end
        as adjusted_emissions
from keyed
left join ethanol_factor as factor
    on
        keyed.scenario = factor.scenario
        and keyed.fuel = factor.fuel
        and keyed.season = factor.season
        and keyed.vehicle_class = factor.vehicle_class
        and keyed.process = factor.process
        and keyed.pollutant = factor.pollutant
        and keyed.factor_year = coalesce(factor.model_year, -9)
