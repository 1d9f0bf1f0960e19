-- One row per formulation, span of ages and toxic: MOVES5's ratio to VOC for gasoline vehicles to
-- model year 2000. It is empty without sulfur.
--
-- x    = sum(coefficient * (term of the fuel - term of the baseline)), for each technology
-- rate = base rate * (1 + sum(weight of the age * (exp(x) - 1)));  ratio = rate / rate of VOC
{% set technologies = columns_of("moves_complex_weight") | map("first") | reject("in", ["first_age", "last_age"]) | list %}
with centered as (
    select
        gasoline.formulation_id,
        variable.variable,
        variable.multiplier * case variable.fuel_property
{% for name in names_in("moves_complex_variable", "fuel_property") %}
            when '{{ name }}' then gasoline.{{ name }}
{% endfor %}
        end - variable.center as own,
        variable.baseline - variable.center as usual
    from moves_gasoline as gasoline
    cross join moves_complex_variable as variable
),

term as (
    select
        one.formulation_id,
        equation.pollutant,
        equation.technology,
        equation.coefficient * case
            when equation.second_variable is null then one.own - one.usual
            else one.own * other.own - one.usual * other.usual
        end as exponent
    from centered as one
    inner join moves_complex_coefficient as equation on one.variable = equation.variable
    left join centered as other
        on one.formulation_id = other.formulation_id and equation.second_variable = other.variable
),

change as (
    select
        formulation_id,
        pollutant,
{% for name in technologies %}
        exp(sum(case when technology in ('all', '{{ name }}') then exponent end)) - 1 as {{ name }},
{% endfor %}
        case when count(exponent) = count(*) then 1 end as is_whole
    from term
    group by formulation_id, pollutant
),

rate as computed_once (
    select
        change.formulation_id,
        change.pollutant,
        weight.first_age,
        weight.last_age,
        is_whole * base.base_mg_per_mi * (
            1
{% for name in technologies %}
            + weight.{{ name }} * change.{{ name }}
{% endfor %}
        ) as mg_per_mi
    from change
    inner join moves_complex_base_rate as base on change.pollutant = base.pollutant
    cross join moves_complex_weight as weight
)

select own.formulation_id, own.pollutant, own.first_age, own.last_age, own.mg_per_mi / voc.mg_per_mi as ratio
from rate as own
inner join rate as voc on own.formulation_id = voc.formulation_id and own.first_age = voc.first_age
where voc.pollutant = 'voc' and own.pollutant <> 'voc'
