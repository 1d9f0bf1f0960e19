-- One row per formulation and toxic with a log model: MOVES5's ratio to VOC from model year 2001.
-- It is empty where the models leave no VOC.
--
-- m     = exp(intercept + variance / 2 + sum(coefficient * (property - center) / scale))
-- ratio = m(toxic) / (m(NMOG) - m(ethane))
with modelled as (
    select
        gasoline.formulation_id,
        term.model,
        exp(sum(term.coefficient * case term.term
            when 'intercept' then 1
            when 'variance' then 0.5
{% for name in names_in("moves_log_model", "term") if name not in ("intercept", "variance") %}
            when '{{ name }}' then (gasoline.{{ name }} - term.center) / term.scale
{% endfor %}
        end)) as rate
    from moves_gasoline as gasoline
    cross join moves_log_model as term
    group by gasoline.formulation_id, term.model
),

with_voc as (
    select
        modelled.*,
        sum(case model when 'nmog' then rate when 'ethane' then -rate end) over (partition by formulation_id) as voc
    from modelled
)

select formulation_id, model as pollutant, case when voc > 0 then rate / voc end as ratio
from with_voc
where model in (select pollutant from toxic)
