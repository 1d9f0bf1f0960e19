"""MOBILE6's ADDITIONAL HAPS file."""

import csv
import re

from mobiletox.errors import InputError, Message, Problem
from mobiletox.formats.format import Format, Request
from mobiletox.model.contracts import tables
from mobiletox.tables.grid import Grid, text_grid
from mobiletox.tables.opening import Opened

_NUMBERS = [str(number) for number in range(50, 100)]


def _recognizes(opened: Opened) -> bool:
    return any(re.fullmatch(r'(?i)"?ADDITIONAL HAPS"?[\s,;:]*', n) for n in opened.content[:1])


def _read(opened: Opened, _: Request) -> Grid:
    name, columns = opened.name, list(tables()["hap"].readable)
    opened.log.add_fact(name, "format", "MOBILE6 ADDITIONAL HAPS")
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
            problems.append(Problem(name, row_id, None, line, Message("hap_fields")))
        elif number not in _NUMBERS:
            problems.append(Problem(name, row_id, "number", number, Message("hap_number")))
        elif pollutants.setdefault(number, fields[0]).lower() != fields[0].lower():
            allowed = Message("hap_number_reused", number=number, pollutant=pollutants[number])
            problems.append(Problem(name, row_id, "pollutant", fields[0], allowed))
        else:
            rows.append([*[*fields, ""][: len(columns)], row_id])
    if problems:
        raise InputError(problems)
    return text_grid(name, columns, rows)


FORMAT = Format("a MOBILE6 ADDITIONAL HAPS file", "haps", _recognizes, _read)
