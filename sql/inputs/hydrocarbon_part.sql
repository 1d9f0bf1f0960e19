-- One row per row of hydrocarbons, with TOG and VOC as used.
--
-- In vapor TOG and VOC are equal. In exhaust one gives the other only through the user's own
-- voc_per_tog; without it a missing one stays missing.
{% set vehicles %}
select distinct kind.calendar_year, used.season, kind.vehicle_class, kind.model_year
from hydrocarbon_kind as kind
cross join (select distinct season from hydrocarbon_fuel) as used
{% endset %}
{% from "ratio_choices/macros.jinja" import given_pools %}
{% set pools = given_pools %}
{% set fuel_years = "select * from hydrocarbon_fuel" %}
{% set voc_per_tog %}
case
            when given.process in ({{ quoted(names_in("process", "process", emission_type="exhaust")) }}) then chosen.voc_per_tog
            else 1
        end
{%- endset %}
select
    given.*,
    coalesce(
        given.tog,
        given.voc / {{ voc_per_tog }}
    ) as used_tog,
    coalesce(
        given.voc,
        given.tog * {{ voc_per_tog }}
    ) as used_voc,
    given.pm as used_pm,
    cast(1 as double) as used_miles,
    given.odometer_mi as used_odometer_mi
from hydrocarbon_group as given
cross join (select max(voc_per_tog) as voc_per_tog from hydrocarbon_option) as chosen
