-- One row per row of hydrocarbons: its mix, and TOG and VOC as used.
--
-- In vapor TOG and VOC are equal. In exhaust one gives the other only through the user's own
-- voc_per_tog; without it a missing one stays missing.
{% set used_voc %}coalesce(
        listed.voc,
        listed.tog * case when kind.emission_type = 'exhaust' then chosen.voc_per_tog else 1 end
    ){% endset %}
select
    listed.*,
    kind.emission_type,
    kind.mix_id,
    kind.needs_voc,
    coalesce(
        listed.tog,
        listed.voc / case when kind.emission_type = 'exhaust' then chosen.voc_per_tog else 1 end
    ) as used_tog,
    {{ used_voc }} as used_voc,
    -- Where no ratio is to VOC, a missing VOC does no harm.
    case when kind.needs_voc = 1 then {{ used_voc }} else 0 end as counted_voc
from hydrocarbon_group as listed
inner join vehicle_process as kind
    on {{ agree("listed", "kind", ["calendar_year", "season", "vehicle_class", "model_year", "process"], hashed is defined) }}
cross join (select max(voc_per_tog) as voc_per_tog from hydrocarbon_option) as chosen
