-- One row per total, fuel and mix: the hydrocarbons that share a ratio, summed before they meet
-- it. Rates are weighted by vmt.
{% set keys = keys | default(["total_key", "travel_key"]) %}
select
{% for name in keys | reject("in", ["fuel", "season"]) %}
    {{ name }},
{% endfor %}
    fuel,
    season,
    mix_id,
    {{ whole_sum("used_tog * coalesce(vmt, 1)") }} as used_tog,
    {{ whole_sum("counted_voc * coalesce(vmt, 1)") }} as counted_voc
from hydrocarbon_row
where mix_id is not null
group by {{ (keys + ["fuel", "season", "mix_id"]) | unique | join(", ") }}
