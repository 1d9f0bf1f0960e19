"""SMOKE's Flat File 2010 of on-road emissions, annual or monthly. Fields go by position."""

import csv
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import polars as pl

from mobiletox.errors import InputError, Message, Problem
from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import MONTHS, Inventory, as_records, headed, one_of
from mobiletox.formats.smoke_header import described, is_comment, note_year, settings
from mobiletox.tables.grid import Grid, numbered
from mobiletox.tables.opening import Opened

FIELDS = [
    "country_cd", "region_cd", "tribal_code", "census_tract_cd", "shape_id", "scc", "emis_type",
    "poll", "ann_value", "ann_pct_red", "control_ids", "control_measures", "current_cost",
    "cumulative_cost", "projection_factor", "reg_codes", "calc_method", "calc_year",
    "date_updated", "data_set_id", *MONTHS, *(name.replace("value", "pctred") for name in MONTHS),
    "comment",
]  # fmt: skip
_READ = [*FIELDS[1:9], *MONTHS]
_POSITIONS = [FIELDS.index(name) for name in _READ]
_HEADING = re.compile(rb"(?im)^(#|\"?country_cd).*\n")
_REQUIRED = FIELDS.index("ann_value") + 1


def _plain(block: bytes, lines: int, first_row: int) -> pl.DataFrame | None:
    """A block of nothing but whole records, which Polars reads many times faster."""
    if b"#" in block or block.count(b",") != lines * (len(FIELDS) - 1):
        return None
    try:
        cells = pl.read_csv(block, has_header=False, infer_schema=False, columns=_POSITIONS)
    except pl.exceptions.PolarsError:
        return None
    is_plain = cells.height == lines and not (cells.to_series(0) == _READ[0]).any()
    return numbered(cells, first_row) if is_plain else None


def _by_line(name: str, lines: list[str], first_row: int, problems: list[Problem]) -> pl.DataFrame:
    rows = []
    for row_id, line in enumerate(lines, first_row):
        if is_comment(line):
            continue
        separator = max(",;\t", key=line.count)
        fields = [
            f.strip() for f in next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        ]
        if len(fields) < _REQUIRED:
            allowed = Message("ff10_fields", fewest=_REQUIRED, most=len(FIELDS))
            problems.append(Problem(name, row_id, None, line.strip(), allowed))
        elif fields[1].lower() != FIELDS[1]:
            fields += [""] * len(FIELDS)
            rows.append([*(fields[position] or None for position in _POSITIONS), row_id])
    schema = {**{f"cell_{i}": pl.String() for i in range(len(_READ))}, "row_id": pl.Int64()}
    return pl.DataFrame(rows, schema, orient="row")


def _heading_apart(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """So that the records under the comments and the header can be read the fast way."""
    first = next(blocks, b"")
    end = max((found.end() for found in _HEADING.finditer(first)), default=0)
    yield from filter(None, (first[:end], first[end:]))
    yield from blocks


def _batches(
    opened: Opened, inventory: Inventory, problems: list[Problem]
) -> Iterator[pl.DataFrame]:
    next_row = 1
    for block in _heading_apart(opened.text.byte_blocks()):
        number = block.count(b"\n")
        if (cells := _plain(block, number, next_row)) is None:
            lines = block.decode().split("\n")[:-1]
            note_year(opened.name, inventory, filter(is_comment, lines))
            cells = _by_line(opened.name, lines, next_row, problems)
        next_row += number
        yield cells


def _ahead(batches: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """Parses the next block while this one is checked."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, batches, None)
        while (cells := coming.result()) is not None:
            coming = pool.submit(next, batches, None)
            yield cells


def _stated(opened: Opened) -> str:
    return next((each for each in settings(opened.opening, "FORMAT") if "FF10" in each), "")


def _tables(opened: Opened) -> list[Grid]:
    if opened.container == "text" and "region_cd" not in " ".join(opened.opening[:50]).lower():
        return []  # Other formats' text need not be a table at all.
    return headed(opened, {"regioncd"}, {"scc"}, {"poll", "activitytype"})


def _read(opened: Opened, request: Request) -> Grid:
    stated = _stated(opened)
    if "ACTIVITY" in stated or (not stated and headed(opened, {"activitytype"})):
        raise InputError(Message("ff10_activity", file=opened.name))
    if stated not in ("", "FF10", "FF10_ONROAD", "FF10_NONPOINT", "FF10_NONROAD"):
        raise InputError(Message("ff10_kind_not_read", file=opened.name, kind=stated))
    inventory = described(opened, "SMOKE FF10")
    if stated:
        problems: list[Problem] = []
        grid = Grid(
            opened.name,
            list(_READ),
            _ahead(_batches(opened, inventory, problems)),
            ",",
            None,
            problems,
        )
    else:  # Saved from a spreadsheet or a database, without its header lines.
        grid = one_of(_tables(opened), opened)
    return as_records(grid, inventory, opened, request)


FORMAT = Format("a SMOKE FF10 file", "emissions", lambda o: bool(_stated(o) or _tables(o)), _read)
