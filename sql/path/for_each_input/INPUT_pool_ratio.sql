-- One row per row of {{ input }}_pool and pollutant from a source of ratios: the mean of its model years'
-- ratios, and the share of its VOC in years that the source leaves out.
--
-- project_ratio_basis says whether VOC or miles weight the mean. An entry of hap is not averaged: the newest
-- year's serves the pool.
--
-- Commands store this view.
{% from "ratio_choices/macros.jinja" import pool_year_steps %}
with {{ pool_year_steps(input ~ "_pool") }},

shared as (
    select
        pool_year.*,
        weight / nullif(sum(weight) over one_pool, 0) as voc_share,
        miles / nullif(sum(miles) over one_pool, 0) as miles_share,
        count(*) over one_pool as years
    from pool_year
    window one_pool as (partition by pool_id)
),

{{ indexed("fixed", "fixed_ratio") }}

select
    shared.pool_id,
    fixed.pollutant,
{% for basis in bases %}
{% set weight = names_in("project_ratio_basis", "pool_weight", basis=basis)[0] %}
    {{ whole_sum("%s_share * ratio_to_%s" % (weight, basis)) }} as ratio_to_{{ basis }},
{% endfor %}
    case when count(*) = max(years) then 0 else 1 - sum(voc_share) end as uncovered_share
from shared
inner join fixed
    on
        shared.vehicle_class = fixed.vehicle_class
        and shared.process = fixed.process
        and shared.model_year between fixed.first_model_year and fixed.last_model_year
where fixed.ratio_source <> 'hap_ratio'
group by shared.pool_id, fixed.pollutant
