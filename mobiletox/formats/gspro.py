"""SMOKE's GSPRO speciation profiles."""

import re

from mobiletox.errors import InputError, Message, Problem
from mobiletox.formats.format import Format, Request
from mobiletox.tables.grid import Grid, text_grid
from mobiletox.tables.opening import Opened

_FIELD = re.compile(r""""([^"]*)"|'([^']*)'|(!.*)|([^\s,;!]+)""")
_NUMBER = re.compile(r"[-+.\dEeDd]+")


def fields(line: str) -> list[str]:
    """As SMOKE splits a line: at spaces, commas or semicolons, up to a comment."""
    found = _FIELD.findall(line)
    return [double or single or bare for double, single, comment, bare in found if not comment]


def _is_record(line: str) -> bool:
    parts = fields(line)
    numbers = [bool(_NUMBER.fullmatch(part)) for part in parts]
    return numbers[1:] == [False, False, True, True, True]


def _recognizes(opened: Opened) -> bool:
    """One damaged line does not hide the rest, but a line of headings makes it a table."""
    first = opened.content[:20]
    if not first or {"species", "divisor"} <= set(fields(first[0].lower())):
        return False
    return _is_record(first[0]) or sum(map(_is_record, first)) >= max(len(first) - 1, 2)


def _read(opened: Opened, request: Request) -> Grid:
    columns = list(request.table.columns)
    rows, problems, definitions = [], [], []
    for row_id, line in opened.text.lines():
        if re.match(r"(?i)\s*#\s?NHAP\s", line):
            definitions.append(line.strip())
        elif (parts := fields(line)) and not line.lstrip().startswith("#"):
            if len(parts) == len(columns):
                rows.append([*parts, row_id])
            else:
                problems.append(
                    Problem(opened.name, row_id, None, line.strip(), Message("gspro_fields"))
                )
    if problems:
        raise InputError(problems)
    opened.log.add_fact(opened.name, "format", "SMOKE GSPRO")
    grid = text_grid(opened.name, columns, rows)
    grid.details["nhap_lines"] = definitions
    return grid


FORMAT = Format("a GSPRO file", "gspro", _recognizes, _read)
