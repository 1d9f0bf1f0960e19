-- One row per scenario and TOG row of moves_inventory: its mix of profiles, or none.
--
-- The weights already hold a class's mix of ages, so the model year makes no difference.
with keyed as (
    select
        amount.*,
        chosen.scenario,
        taken.speciation_process,
        case when chosen.scenario = '2005' then amount.fuel else '' end as mix_fuel
    from moves_inventory as amount
    cross join (select distinct scenario from speciation_mix) as chosen
    left join project_speciation_process as taken
        on
            amount.process = taken.process
            and taken.case_year = case when chosen.scenario = '2005' then 2005 else 2020 end
    where amount.pollutant = 'tog'
)

select keyed.*, mix.mix_number
from keyed
left join speciation_voc as mix
    on
        keyed.scenario = mix.scenario
        and keyed.mix_fuel = coalesce(mix.fuel, '')
        and keyed.season = mix.season
        and keyed.vehicle_class = mix.vehicle_class
        and keyed.speciation_process = mix.process
