"""MOBILE6's ADDITIONAL HAPS file."""

import csv
import re

from mobiletox.errors import InputError, Problem
from mobiletox.formats.format import Format, Request
from mobiletox.tables.grid import Grid, text_grid
from mobiletox.tables.opening import Opened

_NUMBERS = [str(number) for number in range(50, 100)]
_LAYOUT = (
    "number, name, EXH or EVAP, class, first and last model year, RATIOTOG, RATIOVOC, RATIOPM or "
    "BEF, value and deterioration"
)


def _recognizes(opened: Opened) -> bool:
    return any(re.fullmatch(r'(?i)"?ADDITIONAL HAPS"?[\s,;:]*', n) for n in opened.content[:1])


def _read(opened: Opened, request: Request) -> Grid:
    name, columns = opened.name, list(request.table.readable)
    opened.log.note(name, "format", "MOBILE6 ADDITIONAL HAPS")
    stripped = ((number, line.strip()) for number, line in opened.text.lines())
    content = [(n, line) for n, line in stripped if line.strip(",; ") and line[0] not in "*>#!"]
    rows, problems = [], []
    pollutants: dict[str, str] = {}
    for row_id, line in content[1:]:
        separator = max(",;\t", key=line.count)
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            cells = []
        number, *fields = [cell.strip() for cell in cells] or [""]
        if len(fields) < len(columns) - 1 or any(fields[len(columns) :]):
            problems.append(Problem(name, row_id, None, line, _LAYOUT))
        elif number not in _NUMBERS:
            problems.append(Problem(name, row_id, "number", number, "a number from 50 to 99"))
        elif pollutants.setdefault(number, fields[0]).lower() != fields[0].lower():
            allowed = f"one name for number {number}, which is {pollutants[number]!r} above"
            problems.append(Problem(name, row_id, "pollutant", fields[0], allowed))
        else:
            rows.append([*[*fields, ""][: len(columns)], row_id])
    if problems:
        raise InputError(problems)
    return text_grid(name, columns, rows)


FORMAT = Format("a MOBILE6 ADDITIONAL HAPS file", "haps", _recognizes, _read)
