"""Streams a MOVES, FF10, ORL or NEI file into inventory_record."""

from collections import Counter
from dataclasses import dataclass, field

import polars as pl

from mobiletox.errors import Fault, InputError, Message
from mobiletox.formats.records import MONTHS, Inventory, pollutant_codes
from mobiletox.formats.registry import read_as
from mobiletox.model.contracts import Table, tables
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.staging import Spool
from mobiletox.sqlite_files import SQL_TYPES
from mobiletox.tables.cells import MISSING
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_NOT_DIMENSIONS = ("row_id", "pollutant_code", "amount", "mass_unit")
DIMENSIONS = [name for name in tables()["inventory_record"].columns if name not in _NOT_DIMENSIONS]
_SHAPES = {
    "county_code": (r"^\d{5}$", "a county's code of five digits"),
    "scc": (
        r"^\d{7}[0-9A-Z]{3}$|^\d{8}$",
        "an SCC of ten characters; a spreadsheet may have rounded it",
    ),
}


@dataclass
class Records:
    reading: Reading
    inventory: Inventory
    # How many cells of each column are filled, and how many rows each pollutant has.
    cells: Counter[str] = field(default_factory=Counter)
    pollutants: Counter[str] = field(default_factory=Counter)

    @property
    def filled(self) -> list[str]:
        """The dimensions that the file does not sum over."""
        return [name for name in DIMENSIONS if self.cells[name]]


def _file_table() -> Table:
    """FF10 may give months in place of the year."""
    table = tables()["inventory_record"].allowing_empty("amount")
    amount = {"type": "number", "min": 0, "about": "Amount in the month"}
    table = table.with_columns(*(f"{name}?" for name in MONTHS))
    return table.changed(override=table.spec["override"] | dict.fromkeys(MONTHS, amount))


def five_digits(codes: pl.Expr) -> pl.Expr:
    """Spreadsheets drop leading zeros, and SMOKE may put the country's 0 in front."""
    return codes.str.replace(r"^0+(\d{5})$", "${1}").str.zfill(5)


def _tidied(rows: pl.DataFrame, reading: Reading, year: int | None) -> pl.DataFrame:
    texts = [name for name in DIMENSIONS if reading.has(name) and rows[name].dtype == pl.String]
    missing = [*MISSING, *map(str.upper, MISSING)]
    rows = rows.with_columns(pl.when(~pl.col(name).is_in(missing)).then(name) for name in texts)
    rows = rows.with_columns(pl.col("scc", "county_code", "zone_id").str.strip_suffix(".0"))
    codes = rows["pollutant_code"].unique()
    prefixes = codes.str.to_uppercase().str.extract(r"^([A-Z]+)__")
    # A rate table has no county, but MOVES numbers a county's zone after it.
    zoned = pl.col("zone_id").str.extract(r"^(\d{4,5})0$")
    return rows.with_columns(
        pl.col("scc").str.to_uppercase(),
        pl.col("calendar_year").fill_null(pl.lit(year, pl.Int64)),
        county_code=five_digits(pl.coalesce("county_code", zoned)),
        mode=pl.col("pollutant_code")
        .replace_strict(codes, prefixes)
        .fill_null(pl.col("mode").str.to_uppercase()),
        pollutant_code=pl.col("pollutant_code").replace_strict(codes, pollutant_codes(codes)),
        is_monthly=pl.any_horizontal(pl.col(MONTHS) > 0).fill_null(False),
    )


def _refuse_faults(rows: pl.DataFrame, reading: Reading) -> None:
    modes = source("smoke_mode").filter(pl.col("found_in") != "scc_last_character")["code"]
    shapes = _SHAPES | {"mode": (f"^({'|'.join(modes)})$", f"one of {', '.join(modes)}")}
    for name, (pattern, allowed) in shapes.items():
        distinct = rows[name].unique()
        for value in distinct.filter(~distinct.str.contains(pattern)).sort()[:20]:
            reading.refuse(rows.filter(pl.col(name) == value)["row_id"][0], name, value, allowed)
    for row_id in rows.filter(pl.col("amount").is_null() & ~pl.col("is_monthly"))["row_id"][:20]:
        reading.refuse(row_id, "amount", "", Message("amount_missing"))
    if reading.has("mass_unit"):
        for row_id in rows.filter(pl.col("mass_unit").is_null())["row_id"][:20]:
            reading.refuse(row_id, "mass_unit", "", Message("mass_unit_missing"))


def _refuse_years(records: Records, years: set[int | None], asked: int | None) -> None:
    name = records.reading.name
    if None in years:
        raise InputError(Message("inventory_without_year", file=name))
    if asked is not None and (others := sorted(filter(None, years - {asked}))):
        raise InputError(Message("inventory_year_differs", file=name, years=others, asked=asked))


def _refuse_without_hydrocarbons(records: Records) -> None:
    if records.pollutants["voc"] or records.pollutants["tog"]:
        return
    held = [*records.pollutants, *sorted(records.inventory.other_pollutants)]
    name = records.reading.name
    raise InputError(Message("inventory_without_hydrocarbons", file=name, pollutants=held))


def _attach(job: Job, records: Records, scan: str) -> None:
    """An FF10 row with a month above zero has twelve, a blank one being 0."""
    columns = (
        name if records.cells[name] else f"cast(null as {SQL_TYPES[column.type]}) as {name}"
        for name, column in tables()["inventory_record"].columns.items()
    )
    job.engine.attach("inventory_record", f"select {', '.join(columns)} from {scan}")
    if records.cells["monthly"]:
        amounts = ", ".join(f"coalesce({name}, 0)" for name in MONTHS)
        months = f"row_id, unnest(range(1, 13)) as month, unnest([{amounts}]) as amount"
        job.engine.attach("inventory_month", f"select {months} from {scan} where is_monthly")


def load_records(job: Job, given: Source, year: int | None, needs_year: bool = True) -> Records:
    grid = read_as("emissions", given, job.engine, job.log)
    reading = Reading(grid, _file_table(), job.log, unknown="ignore")
    records, years = Records(reading, grid.details["inventory"]), set[int | None]()
    if not reading.has("amount") and not any(map(reading.has, MONTHS)):
        reading.refuse(None, "amount", Fault("is missing"), Message("amount_column_missing"))
        reading.finish()
    names = dict(job.engine.rows("select pollutant_code, pollutant from inventory_pollutant"))
    with Spool(job, "records") as spool:
        for batch in reading.batches(may_be_empty=True):
            rows = _tidied(batch, reading, records.inventory.calendar_year or year)
            _refuse_faults(rows, reading)
            years |= set(rows["calendar_year"].unique())
            records.cells.update({name: rows[name].count() for name in rows.columns})
            records.cells.update(dict.fromkeys(("month", "monthly"), int(rows["is_monthly"].sum())))
            for code, number in rows["pollutant_code"].value_counts().rows():
                records.pollutants[names[code]] += number
            if not reading.problems:
                spool.add(rows)
    reading.finish()
    _refuse_without_hydrocarbons(records)
    if needs_year:
        _refuse_years(records, years, year)
    if others := records.inventory.other_pollutants:
        skipped = Message("skipped_pollutants", rows=others.total(), pollutants=sorted(others))
        job.log.skipped(reading.name, skipped)
    if records.inventory.title.startswith("NEI") and not reading.has("mass_unit"):
        raise InputError(Message("nei_without_units", file=reading.name))
    _attach(job, records, spool.scan)
    return records
