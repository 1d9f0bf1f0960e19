-- One row per listed row of a gasoline whose E200 and T50, or E300 and T90, disagree widely. Commands
-- warn of these, as toxics take the percents, and ethanol factors the temperatures.
--
-- T50 = a * (b - E200), T90 = c * (d - E300)   (CRC 2012, section 2.2)
{% from "fuel/macros.jinja" import e200_of, e300_of %}
with pair as (
    select role, fuel, season, 'e200_pct' as evaporated, 't50_f' as temperature, e200_pct as given_pct, {{ e200_of("t50_f") }} as implied_pct
    from gasoline_row cross join crc_distillation_equation as curve
    union all
    select role, fuel, season, 'e300_pct', 't90_f', e300_pct, {{ e300_of("t90_f") }}
    from gasoline_row cross join crc_distillation_equation as curve
)

select pair.*
from pair
cross join project_threshold as threshold
where abs(given_pct - implied_pct) > threshold.distillation_gap_pct
