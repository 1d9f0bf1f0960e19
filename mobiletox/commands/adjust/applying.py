"""The --apply option of mobiletox adjust: an inventory times its factors."""

import polars as pl

from mobiletox.errors import Fault, InputError, Message
from mobiletox.pipeline.crc_inventory import (
    as_given,
    open_inventory,
    refuse_other_years,
    with_codes,
)
from mobiletox.pipeline.job import Job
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
        reading.refuse(
            None, "model_year", Fault("is missing"), Message("missing_column", hint=None)
        )

    def prepare(rows: pl.DataFrame) -> pl.DataFrame:
        refuse_other_years(reading, rows, year)
        return with_codes(reading, rows, "crc_factor_process")

    staged = stage(job, reading, fuels, season, must_match=False, prepare=prepare)
    job.engine.attach("moves_inventory", staged)
    rows = job.engine.value("select count(*) from moves_inventory")
    for column, number, example in job.engine.rows(_UNCHANGED):
        if column == "fuel" and number == rows:
            raise InputError(Message("no_fuel_matches", file=reading.name, fuel=example))
        code = "rows_without_fuel" if column == "fuel" else "rows_without_factor"
        unchanged = Message(code, rows=number, column=column, example=example)
        job.log.say(unchanged.about(reading.name))
    given = as_given(reading.headings).replace("amount.emissions", "amount.adjusted_emissions")
    sql = f"""
        select {given}, factor, amount.emissions as unadjusted_emissions, extrapolated
        from adjusted_inventory as amount
    """
    return job.deliver(sql, "applied_result", rows, "amount.row_id", reading.headings)
