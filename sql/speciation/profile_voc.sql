-- One row per SPECIATE profile: how much of its TOG is VOC, with and without the five HAPs that
-- SMOKE integrates.
select
    profile,
    {{ voc_shares("weight_pct / 100 * is_voc", "weight_pct / 100 * (1 - is_integrated)", "weight_pct / 100 * is_voc * (1 - is_integrated)") }}
from profile_compound
group by profile
