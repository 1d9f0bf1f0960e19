-- One row per row of vehicle that the particulate method cannot mean.
with assumed as (
    select * from vehicle_assumption
),

gasoline as (
    select * from gasoline_exhaust
)

select
    row_id,
    'technology' as column_name,
    cast(null as double) as value,
    'empty or non_catalyst: the method has no catalyst on a diesel' as allowed
from assumed
where fuel_type = 'diesel' and technology <> 'non_catalyst'
union all
select row_id, 'catalyst_removed_share', catalyst_removed_share, '0: a diesel has no catalyst'
from assumed
where fuel_type = 'diesel' and catalyst_removed_share > 0
union all
select row_id, 'lead_g_per_gal', lead_g_per_gal, 'no lead, and leaded 0, for a diesel'
from assumed
where fuel_type = 'diesel' and (lead_g_per_gal > 0 or leaded = 1)
union all
select row_id, 'diesel_pm_g_per_mi', diesel_pm_g_per_mi, 'empty for a gasoline class'
from assumed
where fuel_type = 'gasoline' and diesel_pm_g_per_mi is not null
union all
select
    row_id, 'natural_gas_share', natural_gas_share,
    '0 before model year ' || cast(constant.first_natural_gas_model_year as text)
    || ' and on leaded fuel'
from assumed
cross join nchrp_particulate_constant as constant
where natural_gas_share > 0 and (model_year < constant.first_natural_gas_model_year or leaded = 1)
union all
select row_id, 'technology', null, 'non_catalyst: Table 3-1 has no catalyst for this class and year'
from gasoline
where carbon_g_per_mi is null
union all
select
    assumed.row_id, 'diesel_pm_g_per_mi', assumed.diesel_pm_g_per_mi,
    'at least the ' || cast(round(diesel.base_sulfate_g_per_mi, 5) as text)
    || ' g/mi of sulfate that it includes; base_sulfur_ppm is the sulfur it was measured on'
from assumed
inner join diesel_exhaust as diesel on assumed.row_id = diesel.row_id
where assumed.diesel_pm_g_per_mi < diesel.base_sulfate_g_per_mi
union all
select
    row_id, 'diesel_pm_g_per_mi', diesel_pm_g_per_mi,
    'a rate in g/mi, at most ' || cast(bound.highest as text) || '; ' || bound.suspicion
from vehicle
inner join project_plausible_range as bound on bound.quantity = 'possible_pm_g_per_mi'
where diesel_pm_g_per_mi > bound.highest
