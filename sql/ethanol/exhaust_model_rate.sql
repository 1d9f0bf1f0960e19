-- One row per formulation and exhaust model: the rate that the model predicts.
--
-- standardized = (variable - mean) / deviation   (CRC 2012, Equation 3)
-- rate = exp(sum(coefficient * standardized))    (Equation 2)
-- A second-order term standardizes the product of two standardized variables. Sulfur stays at
-- the reference's level, as MOVES corrects for it apart; the EPAct models cap RVP.
with term as (
    select * from exhaust_model_term
),

scale as (
    select distinct family, variable, mean, standard_deviation
    from term
    where second_variable is null
),

standardized as (
    select
        gasoline.formulation_id,
        scale.family,
        scale.variable,
        (
            case scale.variable
                when 'rvp' then case
                    when scale.family = 'epact' and gasoline.rvp_psi > constant.highest_rvp_psi
                        then constant.highest_rvp_psi
                    else gasoline.rvp_psi
                end
                when 'aromatics' then gasoline.aromatics_vol_pct
                when 'olefins' then gasoline.olefins_vol_pct
                when 'ethanol' then gasoline.ethanol_vol_pct
                when 'oxygen' then gasoline.ethanol_oxygen_wt_pct
                when 'sulfur' then reference.sulfur_ppm
                when 't50' then gasoline.t50_f
                when 't90' then gasoline.t90_f
                when 'e200' then gasoline.e200_pct
                when 'e300' then gasoline.e300_pct
                when 'high' then 1
                when 'intercept' then 1
            end - scale.mean
        ) / scale.standard_deviation as value
    from exhaust_formulation as gasoline
    cross join scale
    cross join crc_constant as constant
    cross join crc_reference_gasoline as reference
)

select
    one.formulation_id,
    term.family,
    term.model,
    exp(sum(
        term.coefficient * case
            when term.second_variable is null then one.value
            else (one.value * other.value - term.mean) / term.standard_deviation
        end
    )) as rate
from standardized as one
inner join term on one.family = term.family and one.variable = term.variable
left join standardized as other
    on
        one.formulation_id = other.formulation_id
        and term.family = other.family
        and term.second_variable = other.variable
group by one.formulation_id, term.family, term.model
