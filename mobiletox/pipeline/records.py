"""Streams a MOVES, FF10, ORL or NEI file into inventory_record."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from mobiletox.errors import Fault, InputError, Message
from mobiletox.formats.lookalikes import place_in_inventory
from mobiletox.formats.records import MONTHS, Inventory
from mobiletox.formats.registry import read_as
from mobiletox.model.contracts import Table, tables
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.staging import Spool
from mobiletox.pipeline.tidying import refuse_faults, tidied
from mobiletox.sqlite_files import SQL_TYPES
from mobiletox.tables.cells import MISSING, TOTAL, as_names, kept
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

_NOT_DIMENSIONS = ("row_id", "pollutant_code", "amount", "mass_unit")
DIMENSIONS = [name for name in tables()["inventory_record"].columns if name not in _NOT_DIMENSIONS]
# What a file may say of itself in a column, which is then no dimension.
_FILE_ONLY = ["country_code", "state_code", "data_set"]
_SURVEYED = ["calendar_year", "run_id", "country_code", "data_set"]
_TOTAL_WORDS = source("project_total_word")["word"].to_list()
_NO_LABEL = re.compile(
    r"^(|id|n|no|x|index|row.*|record.*|line.*|unnamed.*|column\d+)$|date|comment|note|activity"
)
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

    # The rows as they were spooled, and a hash of the labels that each has in unread columns.
    scan: str = ""
    year: int | None = None
    labels: list[pl.DataFrame] = field(default_factory=list)

    @property
    def headings(self) -> dict[str, str]:
        """A user's own column of alternatives keeps its heading in the result."""
        position = self.reading.grid.assigned.get("moves_scenario")
        return {} if position is None else {"moves_scenario": self.reading.grid.header[position]}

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


def _is_label(heading: str, texts: pl.Series) -> bool:
    """Unlike a figure or a row's number, it may tell two parts of one source apart."""
    is_total = texts.str.to_lowercase().str.replace_all(r"\W", "").is_in(_TOTAL_WORDS)
    is_figure = texts.str.contains(r"^[-+]?\d*\.\d") | texts.str.contains(TOTAL)
    return not (is_total | is_figure).any() and not _NO_LABEL.search(squeeze(heading))


def _noting_unused(batches: Iterator[pl.DataFrame], records: Records) -> Iterator[pl.DataFrame]:
    reading, unused = records.reading, records.inventory.unused_columns
    for cells in batches:
        labels = []
        for position, heading in enumerate(reading.grid.header):
            if position not in reading.positions.values() and heading:
                texts = as_names(kept(cells.to_series(position)).unique()).drop_nulls()
                if not texts.str.to_lowercase().is_in(MISSING).all():
                    unused[heading] = None
                    labels += [cells.columns[position]] if _is_label(heading, texts) else []
        if labels:
            records.labels.append(cells.select("row_id", label=pl.struct(labels).hash()))
        yield cells


def sum_labelled_parts(job: Job, records: Records) -> None:
    """Rows of one source that an unread column tells apart, as by town, are parts of it."""
    job.engine.load("record_label", pl.concat(records.labels))
    held = job.engine.frame(f"select * from {records.scan} limit 0").columns
    amounts = ["amount", "months_amount", *MONTHS]
    key = ", ".join(name for name in held if name not in ("row_id", *amounts))
    job.engine.store(
        "summed_record",
        f"""
        select {key}, min(row_id) as row_id, {", ".join(f"sum({n}) as {n}" for n in amounts)}
        from (
            select *, row_number() over (partition by {key}, label order by row_id) as repetition
            from {records.scan} left join record_label using (row_id)
        )
        group by {key}, repetition, amount is null, months_amount > 0
        """,
    )
    _attach(job, records, "summed_record", records.year)


def _settle_country(job: Job, records: Records) -> None:
    inventory, name = records.inventory, records.reading.name
    typed = [*inventory.countries, *sorted(filter(None, records.values["country_code"]))]
    countries = sorted({_COUNTRIES.get(each.upper(), each.upper()) for each in typed})
    if len(countries) > 1:
        raise InputError(Message("several_countries", file=name, countries=countries))
    if countries not in ([], ["US"]):
        inventory.country = typed[0].upper()
        job.log.say(Message("other_country", file=name, country=inventory.country))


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
        job.log.say(Message("data_set_year", file=records.reading.name, years=years, asked=asked))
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
    if records.inventory.rate_per:  # Rates do not add up, so none is a subtotal.
        job.engine.load(
            "inventory_cover", job.engine.frame("select * from inventory_cover limit 0")
        )
    if records.cells["monthly"]:
        monthly = f"(select * exclude (month) from {scan} where months_amount > 0)"
        whens = " ".join(f"when {number} then {name}" for number, name in enumerate(MONTHS, 1))
        months = f"""
            select row_id, month, coalesce(case month {whens} end, 0) as amount
            from {monthly} cross join range(1, 13) as months (month)
        """
        job.engine.attach("inventory_each_month", months)
        filled = " + ".join(f"coalesce({name} > 0, false)::int" for name in MONTHS)
        summed = f"select row_id, months_amount as amount, {filled} as filled_months from {monthly}"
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
    place_in_inventory(grid, _file_table())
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
    if inventory.title.startswith("NEI") and not reading.has("mass_unit"):
        raise InputError(Message("nei_without_units", file=reading.name))
    records.scan, records.year = spool.scan, own_year if None in years else None
    _attach(job, records, records.scan, records.year)
    return records


def warn_of_unused(job: Job, records: Records) -> None:
    """Call it once all inputs are read, as one file may hold several of them."""
    name, inventory = records.reading.name, records.inventory
    read = {file for file, topic, _ in job.log.facts if topic.endswith("rows")}
    unused = {
        "columns": list(inventory.unused_columns),
        "header_lines": list(inventory.unused_lines),
        "tables": [each.rpartition("#")[2] for each in inventory.siblings if each not in read],
    }
    others = inventory.other_pollutants
    if others or inventory.lone_toxics or any(unused.values()):
        said = Message(
            "skipped_in_inventory",
            rows=others.total(),
            pollutants=sorted(others),
            lone_toxics=inventory.lone_toxics,
            **unused,
        )
        job.log.announce(name, "not used", said)
