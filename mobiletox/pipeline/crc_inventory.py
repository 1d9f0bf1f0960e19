"""An inventory by pollutant in the CRC report's classes, which --apply reads."""

from collections.abc import Iterable

import polars as pl

from mobiletox.errors import InputError, Message, show
from mobiletox.model.contracts import column
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.passing import refuse_result_names
from mobiletox.tables.cells import as_codes, as_names
from mobiletox.tables.headers import Headings
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

# The report has one factor for exhaust PM, whatever its size.
_PM_SIZES = ("pm25", "pm10", "pm25pri", "pm10pri", "pm25prim", "pm10prim")
_CODED = ("vehicle_class", "process", "pollutant")


def open_inventory(job: Job, inventory: Source, *result_names: str) -> Reading:
    reading = job.read("inventory", inventory, unknown="keep", strict=False)
    refuse_result_names(reading, *result_names)
    return reading


def with_codes(reading: Reading, rows: pl.DataFrame, processes: str) -> pl.DataFrame:
    """The report's codes for the join, beside the user's own spelling as given_<column>."""
    listed = (source(name) for name in (processes, "crc_factor_process"))
    labels = [row for each in listed for row in each.select("record_label", "process").rows()]
    synonyms = {squeeze(word): process for label, process in labels for word in (label, process)}
    synonyms |= dict.fromkeys(_PM_SIZES, "pm")
    for name, table in zip(
        _CODED, ("crc_vehicle_class", "crc_factor_process", "crc_pollutant"), strict=True
    ):
        coded = as_codes(rows[name], column(name, {"references": table, "synonyms": synonyms}))
        rows = rows.with_columns(rows[name].alias(f"given_{name}"), coded.fill_null(rows[name]))
    spellings = rows.filter(pollutant="pm")["given_pollutant"].unique().sort()
    if sized := [show(name) for name in spellings if squeeze(name) != "pm"]:
        reading.log.announce(
            reading.name, "pollutant", Message("pm_size_ignored", pollutants=sized)
        )
    return rows


def as_given(names: Iterable[str]) -> str:
    """The columns of a row called "amount", with its codes in the user's own spelling."""
    sources = {name: f"given_{name}" if name in _CODED else name for name in names}
    return ", ".join(f"amount.{given} as {name}" for name, given in sources.items())


def refuse_other_years(reading: Reading, rows: pl.DataFrame, year: int) -> None:
    """The factors are those of one calendar year."""
    known = Headings([column("calendar_year")])
    for name in (name for name in reading.extras if known.match(reading.headings[name])):
        years = as_names(rows[name].unique()).cast(pl.Float64, strict=False).drop_nulls().sort()
        if others := [f"{each:g}" for each in years if each != year]:
            raise InputError(
                Message(
                    "apply_years_differ",
                    file=reading.name,
                    heading=reading.headings[name],
                    years=others,
                    asked=year,
                )
            )
