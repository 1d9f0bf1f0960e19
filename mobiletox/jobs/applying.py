"""The --apply option of mobiletox adjust: an inventory times its factors."""

import polars as pl

from mobiletox.errors import Fault, InputError, count, show
from mobiletox.jobs.job import MAX_SORTED_ROWS, Job
from mobiletox.jobs.staging import refuse_result_names, stage
from mobiletox.log import Log
from mobiletox.model.contracts import column, tables
from mobiletox.model.sources import source
from mobiletox.model.views import identifier
from mobiletox.readers.cells import as_codes
from mobiletox.readers.headers import squeeze
from mobiletox.readers.opening import Source, open_grid
from mobiletox.readers.reading import Reading

_CODED = {
    "vehicle_class": "crc_vehicle_class",
    "process": "crc_factor_process",
    "pollutant": "crc_pollutant",
}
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


def open_inventory(inventory: Source, log: Log) -> Reading:
    table = tables()["moves_inventory"].allowing_empty("season")
    reading = Reading(open_grid(inventory, table, log), table, log, unknown="keep", strict=False)
    if not reading.has("model_year"):
        reading.refuse(None, "model_year", Fault("is missing"), "a column of this name")
    refuse_result_names(reading, "factor", "unadjusted_emissions", "extrapolated")
    return reading


def _with_codes(rows: pl.DataFrame) -> pl.DataFrame:
    """The CRC report's codes for the join, beside the user's own spelling for the result."""
    labels = source("crc_factor_process").select("record_label", "process").iter_rows()
    synonyms = {squeeze(label): process for label, process in labels}
    for name, table in _CODED.items():
        coded = as_codes(rows[name], column(name, {"references": table, "synonyms": synonyms}))
        rows = rows.with_columns(rows[name].alias(f"given_{name}"), coded.fill_null(rows[name]))
    return rows


def applied_sql(job: Job, inventory: Source, fuels: pl.DataFrame, season: str | None) -> str:
    reading = open_inventory(inventory, job.log)
    rows = stage(job, reading, fuels, season, must_match=False, prepare=_with_codes)["row_id"]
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
    sources = {name: f"given_{name}" for name in _CODED} | {"emissions": "adjusted_emissions"}
    given = (f"listed.{sources.get(n, n)} as {identifier(h)}" for n, h in reading.headings.items())
    return f"""
        select {", ".join(given)}, factor, listed.emissions as unadjusted_emissions, extrapolated
        from adjusted_inventory as listed
        {"order by listed.row_id" if rows <= MAX_SORTED_ROWS else ""}
    """
