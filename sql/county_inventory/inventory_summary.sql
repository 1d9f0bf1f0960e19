-- One row per set of fuels, kind and treatment in inventory_hydrocarbons: its sums. The account and
-- the warnings read these few rows in the place of all.
--
-- Commands store this view.
{% from "county_inventory/macros.jinja" import defaults, kind_defaults %}
select
    fuel_set,
    kind_key,
    cause,
{% for name in defaults %}
    {{ "max(assumes_%s) as " % name if name in kind_defaults }}assumes_{{ name }},
{% endfor %}
    max(is_mixed) as is_mixed,
    count(*) as row_count,
    sum(coalesce(voc, tog)) as hydrocarbons,
    sum(used_tog) as used_tog,
    sum(used_voc) as used_voc
from inventory_hydrocarbons
group by fuel_set, kind_key, cause, assumes_tog, assumes_voc, assumes_season
