"""Streams a MOVES, FF10, ORL or NEI file into inventory_record."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from mobiletox.errors import Fault, InputError, Message
from mobiletox.formats.records import MONTHS, Inventory
from mobiletox.formats.registry import read_as
from mobiletox.model.contracts import Table, tables
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.staging import Spool
from mobiletox.pipeline.tidying import refuse_faults, tidied
from mobiletox.sqlite_files import SQL_TYPES
from mobiletox.tables.cells import MISSING
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_NOT_DIMENSIONS = ("row_id", "pollutant_code", "amount", "mass_unit")
DIMENSIONS = [name for name in tables()["inventory_record"].columns if name not in _NOT_DIMENSIONS]
# What a file may say of itself in a column, which is then no dimension.
_FILE_ONLY = ["country_code", "state_code", "data_set"]
_SURVEYED = ["calendar_year", "run_id", "country_code", "data_set"]
_COUNTRIES = {"USA": "US", "UNITED STATES": "US", "0": "US", "MX": "MEXICO", "CA": "CANADA"}


@dataclass
class Records:
    reading: Reading
    inventory: Inventory
    # How many cells of each column are filled, and how many rows each pollutant has.
    cells: Counter[str] = field(default_factory=Counter)
    pollutants: Counter[str] = field(default_factory=Counter)
    # The distinct values of a few columns, None among them.
    values: dict[str, set[Any]] = field(default_factory=lambda: defaultdict(set))

    @property
    def filled(self) -> list[str]:
        """The dimensions that the file does not sum over."""
        return [name for name in DIMENSIONS if self.cells[name]]


def _file_table() -> Table:
    """FF10 may give months in place of the year."""
    table = tables()["inventory_record"].allowing_empty("amount")
    amount = {"type": "number", "min": 0, "about": "Amount in the month"}
    table = table.with_columns(*(f"{name}?" for name in [*MONTHS, *_FILE_ONLY]))
    return table.changed(override=table.spec["override"] | dict.fromkeys(MONTHS, amount))


def _noting_unused(batches: Iterator[pl.DataFrame], records: Records) -> Iterator[pl.DataFrame]:
    reading, unused = records.reading, records.inventory.unused_columns
    for cells in batches:
        for position, heading in enumerate(reading.grid.header):
            if position not in reading.positions.values() and heading and heading not in unused:
                texts = cells.to_series(position).drop_nulls().unique().to_list()
                if any(str(text).strip().lower() not in ("", *MISSING) for text in texts):
                    unused[heading] = None
        yield cells


def _settle_country(job: Job, records: Records) -> None:
    inventory, name = records.inventory, records.reading.name
    typed = [*inventory.countries, *sorted(filter(None, records.values["country_code"]))]
    countries = sorted({_COUNTRIES.get(each.upper(), each.upper()) for each in typed})
    if len(countries) > 1:
        raise InputError(Message("several_countries", file=name, countries=countries))
    if countries not in ([], ["US"]):
        inventory.country = typed[0].upper()
        job.log.warn(Message("other_country", file=name, country=inventory.country))


def _settle_runs(records: Records) -> None:
    """The unit and period are those that movesrun gives for the runs in the file."""
    inventory, held = records.inventory, {str(each) for each in records.values["run_id"] if each}
    stated = {each for run, each in inventory.runs.items() if not held or run in {*held, None}}
    if len(stated) > 1:
        raise InputError(Message("runs_differ", file=records.reading.name))
    for unit, period in stated:
        if unit and inventory.mass_unit not in (None, unit):
            raise InputError(Message("runs_differ", file=records.reading.name))
        inventory.mass_unit = inventory.mass_unit or unit
        inventory.period = None if inventory.rate_per else period


def _year_of_data_set(job: Job, records: Records, asked: int | None) -> int | None:
    """The NEI has no column of years, but names its data sets like 2017NEI_Apr2020."""
    named = (re.match(r"(19|20)\d\d(?!\d)", each or "") for each in records.values["data_set"])
    years = sorted({int(found[0]) for found in named if found})
    if years and asked not in (None, *years) and not records.reading.has("calendar_year"):
        job.log.warn(Message("data_set_year", file=records.reading.name, years=years, asked=asked))
    return years[0] if len(years) == 1 else None


def _refuse_years(records: Records, years: set[int | None], asked: int | None) -> None:
    name = records.reading.name
    if None in years:
        raise InputError(Message("inventory_without_year", file=name))
    if asked is not None and (others := sorted(filter(None, years - {asked}))):
        raise InputError(Message("inventory_year_differs", file=name, years=others, asked=asked))


def _refuse_without_hydrocarbons(records: Records) -> None:
    if records.pollutants["voc"] or records.pollutants["tog"]:
        return
    names = dict(source("smoke_pollutant_code").select("moves_pollutant_id", "pollutant").rows())
    held = [*records.pollutants] + [
        f"{names[int(code)].upper()} ({code})"
        if code.isdecimal() and int(code) in names
        else f"pollutant {code}"
        for code in sorted(records.inventory.other_pollutants)
    ]
    name = records.reading.name
    raise InputError(Message("inventory_without_hydrocarbons", file=name, pollutants=held))


def _attach(job: Job, records: Records, scan: str, year: int | None) -> None:
    """An FF10 row with a month above zero has twelve, a blank one being 0."""
    columns = {
        name: name if records.cells[name] else f"cast(null as {SQL_TYPES[column.type]})"
        for name, column in tables()["inventory_record"].columns.items()
    }
    if year:
        columns["calendar_year"] = f"coalesce(calendar_year, {year})"
    listed = ", ".join(f"{value} as {name}" for name, value in columns.items())
    job.engine.attach("inventory_record", f"select {listed} from {scan}")
    # The rows are tidied already.
    job.engine.attach("inventory_tidy", "select * from inventory_record")
    if records.cells["monthly"]:
        monthly = f"(select * exclude (month) from {scan} where months_amount > 0)"
        whens = " ".join(f"when {number} then {name}" for number, name in enumerate(MONTHS, 1))
        months = f"""
            select row_id, month, coalesce(case month {whens} end, 0) as amount
            from {monthly} cross join range(1, 13) as months (month)
        """
        job.engine.attach("inventory_month", months)
        summed = f"select row_id, months_amount as amount from {monthly}"
        job.engine.attach("inventory_month_sum", summed)


def _count(records: Records, rows: pl.DataFrame, names: dict[str, str]) -> None:
    for name in _SURVEYED:
        records.values[name] |= set(rows[name].unique())
    records.cells.update({name: rows[name].count() for name in rows.columns})
    is_monthly = rows["months_amount"] > 0
    records.cells.update(dict.fromkeys(("month", "monthly"), int(is_monthly.sum())))
    records.cells["no amount"] += int((rows["amount"].is_null() & ~is_monthly).sum())
    for code, number in rows["pollutant_code"].value_counts().rows():
        records.pollutants[names[code]] += number


def _without_empty_dimensions(rows: pl.DataFrame) -> pl.DataFrame:
    """Most are empty, and would take half of the time to write. _attach puts them back."""
    always_read = ("calendar_year", "month")
    empty = [name for name in DIMENSIONS if name not in always_read and not rows[name].count()]
    return rows.drop(empty)


def load_records(job: Job, given: Source, year: int | None, needs_year: bool = True) -> Records:
    grid = read_as("emissions", given, job.engine, job.log)
    reading, inventory = Reading(grid, _file_table(), job.log, "ignore"), grid.details["inventory"]
    records = Records(reading, inventory)
    grid.batches = _noting_unused(grid.batches, records)
    if not reading.has("amount") and not any(map(reading.has, MONTHS)):
        reading.refuse(None, "amount", Fault("is missing"), Message("amount_column_missing"))
        reading.finish()
    names = dict(job.engine.rows("select pollutant_code, pollutant from inventory_pollutant"))
    with Spool(job, "records") as spool:
        for batch in reading.batches(may_be_empty=True):
            rows = tidied(batch, reading, inventory.calendar_year or year, bool(inventory.rate_per))
            refuse_faults(rows, reading)
            _count(records, rows, names)
            if not reading.problems:
                spool.add(_without_empty_dimensions(rows))
    reading.finish()
    _refuse_without_hydrocarbons(records)
    _settle_country(job, records)
    _settle_runs(records)
    years, own_year = records.values["calendar_year"], None
    if needs_year:
        own_year = _year_of_data_set(job, records, year)
        _refuse_years(records, {each or own_year for each in years}, year)
    if others := inventory.other_pollutants:
        skipped = Message("skipped_pollutants", rows=others.total(), pollutants=sorted(others))
        job.log.skipped(reading.name, skipped)
    if inventory.title.startswith("NEI") and not reading.has("mass_unit"):
        raise InputError(Message("nei_without_units", file=reading.name))
    _attach(job, records, spool.scan, own_year if None in years else None)
    return records


def warn_of_unused(job: Job, records: Records) -> None:
    """Call it once all inputs are read, as one file may hold several of them."""
    name, inventory = records.reading.name, records.inventory
    read = {file for file, topic, _ in job.log.facts if topic.endswith("rows")}
    unused = {
        "inventory_columns_not_used": list(inventory.unused_columns),
        "header_lines_not_used": list(inventory.unused_lines),
        "tables_not_used": [
            each.rpartition("#")[2] for each in inventory.siblings if each not in read
        ],
    }
    for code, names in unused.items():
        if names:
            job.log.announce(name, "not used", Message(code, names=names))
