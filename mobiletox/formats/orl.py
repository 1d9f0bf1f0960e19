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
from mobiletox.formats.smoke_header import described, is_comment, note_year
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened

_HEADER = ["fips", "scc", "poll", "amount", "period"]
_SCHEMA = {**dict.fromkeys(_HEADER, pl.String()), "row_id": pl.Int64()}
_MISSING = re.compile(r"(-9(\.0*)?)?")
_BATCH_ROWS = 200_000


def _fields(line: str) -> list[str]:
    """Between commas a field may be empty, which spaces cannot show."""
    if line.partition("!")[0].count(",") < 3:
        return gspro.fields(line)
    cells = next(csv.reader([line.partition("!")[0]], skipinitialspace=True))
    return [cell.strip(" '") for cell in cells]


def _rows(opened: Opened, inventory: Inventory, problems: list[Problem]) -> Iterator[list[object]]:
    for row_id, line in opened.text.lines():
        if is_comment(line):
            note_year(opened.name, inventory, [line])
        elif 0 < len(fields := _fields(line)) < len(_HEADER) - 1:
            problems.append(Problem(opened.name, row_id, None, line.strip(), Message("orl_fields")))
        elif fields:
            year, day = (None if _MISSING.fullmatch(each) else each for each in [*fields, ""][3:5])
            yield [*fields[:3], year or day, "average day" if day and not year else None, row_id]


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
