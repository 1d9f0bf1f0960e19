"""The --apply option of mobiletox adjust: an inventory times its factors."""

import polars as pl

from mobiletox.errors import Fault, InputError, count, show
from mobiletox.pipeline.crc_inventory import (
    as_given,
    open_inventory,
    refuse_other_years,
    with_codes,
)
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Job
from mobiletox.pipeline.staging import stage
from mobiletox.tables.opening import Source

_UNCHANGED = """
    select
        case
            when fuel || ' ' || coalesce(season, '') not in (select fuel || ' ' || season from fuel)
                then 'fuel'
            when vehicle_class not in (select vehicle_class from crc_vehicle_class)
                then 'vehicle_class'
            when process not in (select process from crc_factor_process) then 'process'
            when pollutant not in (select pollutant from crc_pollutant) then 'pollutant'
            else 'model_year'
        end as reason,
        count(*),
        min(case reason
            when 'fuel' then fuel when 'vehicle_class' then vehicle_class
            when 'process' then process when 'pollutant' then pollutant
            else concat_ws(' ', vehicle_class, model_year, process, pollutant)
        end)
    from adjusted_inventory where factor is null group by reason order by reason
"""


def deliver_applied(
    job: Job, inventory: Source, fuels: pl.DataFrame, year: int, season: str | None
) -> pl.DataFrame:
    reading = open_inventory(job, inventory, "factor", "unadjusted_emissions", "extrapolated")
    if not reading.has("model_year") and not reading.problems:
        reading.refuse(None, "model_year", Fault("is missing"), "a column of this name")

    def prepare(rows: pl.DataFrame) -> pl.DataFrame:
        refuse_other_years(reading, rows, year)
        return with_codes(reading, rows, "crc_factor_process")

    rows = stage(job, reading, fuels, season, must_match=False, prepare=prepare)["row_id"]
    unchanged = job.engine.rows(_UNCHANGED)
    for reason, number, example in unchanged:
        if reason == "fuel" and number == rows:
            raise InputError(
                f"{reading.name}: none of its fuels, such as {show(example)}, is in FUELS"
            )
        what = "class, model year, process and pollutant" if reason == "model_year" else reason
        job.log.warn(
            f"{reading.name}: {count(number, 'row')} passed unchanged, with no factor for their "
            f"{what}, such as {show(example)}"
        )
    ordered = rows <= MAX_SORTED_ROWS
    given = as_given(reading.headings).replace("listed.emissions", "listed.adjusted_emissions")
    sql = f"""
        select {given}, factor, listed.emissions as unadjusted_emissions, extrapolated
        from adjusted_inventory as listed {"order by listed.row_id" * ordered}
    """
    return job.deliver(sql, "applied_result", headings=reading.headings, size=rows, ordered=ordered)
