"""SMOKE's ORL on-road inventory."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

import polars as pl

from mobiletox.errors import InputError, Message, Problem
from mobiletox.formats import gspro
from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import Inventory, as_records
from mobiletox.formats.smoke_header import described, is_comment, note_header, split_line
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened

_HEADER = ["fips", "scc", "poll", "amount", "period"]
_SCHEMA = {**dict.fromkeys(_HEADER, pl.String()), "row_id": pl.Int64()}
_MISSING = re.compile(r"(-9(\.0*)?)?")
_ZERO = re.compile(r"(?i)[-+]?(0+\.?0*|\.0+)(e[-+]?\d+)?|-[\d.]+")
_READ_FIELDS = 5
_BATCH_ROWS = 200_000


def _fields(name: str, row_id: int, line: str) -> list[str]:
    """Between commas a field may be empty, which spaces cannot show."""
    if line.partition("!")[0].count(",") < 3 and len(line) < csv.field_size_limit():
        return gspro.fields(line)
    return [cell.strip(" '") for cell in split_line(name, row_id, line, ",")]


def _amounts(year: str, day: str) -> tuple[str | None, str | None]:
    """The amount and its period. As in SMOKE, a year of 0 is missing beside an average day."""
    has_day = not _MISSING.fullmatch(day)
    if has_day and (
        _MISSING.fullmatch(year) or (_ZERO.fullmatch(year) and not _ZERO.fullmatch(day))
    ):
        return day, "average day"
    return None if _MISSING.fullmatch(year) else year, None


def _rows(opened: Opened, inventory: Inventory, problems: list[Problem]) -> Iterator[list[object]]:
    for row_id, line in opened.text.lines():
        if is_comment(line):
            note_header(opened.name, inventory, [line])
        elif 0 < len(fields := _fields(opened.name, row_id, line)) < len(_HEADER) - 1:
            problems.append(Problem(opened.name, row_id, None, line.strip(), Message("orl_fields")))
        elif fields:
            for number, field in enumerate(fields[_READ_FIELDS:], _READ_FIELDS + 1):
                if not _MISSING.fullmatch(field):
                    inventory.unused_columns[f"field {number}"] = None
            yield [*fields[:3], *_amounts(*[*fields, ""][3:_READ_FIELDS]), row_id]


def _marked(opened: Opened) -> str:
    return next((n.upper() for n in opened.opening if re.match(r'(?i)"?#\s*ORL\b', n)), "")


def _read(opened: Opened, request: Request) -> Grid:
    if re.search("POINT|FIRE", _marked(opened)):
        raise InputError(Message("orl_kind_not_read", file=opened.name, kind=_marked(opened)))
    inventory, problems = described(opened, "SMOKE ORL"), list[Problem]()
    rows = _rows(opened, inventory, problems)
    parts = iter(lambda: list(islice(rows, _BATCH_ROWS)), [])
    batches = (pl.DataFrame(part, _SCHEMA, orient="row") for part in parts)
    return as_records(
        Grid(opened.name, list(_HEADER), batches, problems=problems), inventory, opened, request
    )


FORMAT = Format("a SMOKE ORL file", "emissions", lambda opened: bool(_marked(opened)), _read)
