-- One row per scenario and model year that gets a factor: 2001 to the scenario's calendar
-- year, with what depends on the model year alone.
with oldest as (
    select max(age) as age from moves_co_high_emitter_share
)

select
    choice.scenario,
    choice.calendar_year,
    year.year as model_year,
    case when year.year <= constant.last_corrected_model_year then 1 else 0 end
        as moves_corrects_hc_nox,
    high.high_emitter_share,
    permeation.factor as ethanol_permeation_factor
from ethanol_case as choice
cross join crc_constant as constant
cross join oldest
inner join year on year.year between constant.first_model_year and choice.calendar_year
inner join moves_co_high_emitter_share as high
    on high.age = case
        when choice.calendar_year - year.year > oldest.age then oldest.age
        else choice.calendar_year - year.year
    end
inner join crc_permeation as permeation
    on year.year between permeation.first_model_year
        and coalesce(permeation.last_model_year, year.year)
