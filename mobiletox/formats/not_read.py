"""Inventories that mobiletox can tell but does not read, so that a refusal names them."""

import re

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import Format, Request
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened

# Each format, with what its first lines or its headings hold.
_MARKS = {
    "SMOKE's IDA format": r'(?im)^"?#\s*(IDA\b|FORMAT\W+IDA\b)',
    "SMOKE's EMS-95 format": r'(?im)^"?#\s*EMS-?95\b',
    "a list of SMOKE inventories": r'(?im)^"?#\s*LIST\b',
    "the NEI Input Format (NIF)": r"(?im)emission.?numeric.?value"
    r"|^(TR|PE|EM)[,|]?\d{5}[,|]?22\d{8}",
    "EMFAC output": r"(?i)\bEMFAC\s?\d{0,4}\b|\b(ROG|TOG)_(RUNEX|TOTEX|STREX)\b",
    "a summary report of MOVES": r"(?im)^\W*(report title|headerItem)\b"
    r"|^(?=.*\brun\b)(?=.*\byear\b).*\b(TotalHC|Total_PM\w+|NOx|NMHC)\b",
}
_LINES = 30


def _title(opened: Opened) -> str | None:
    lines = opened.opening[:_LINES]
    if opened.container != "text":
        rows = (row for grid in opened.grids for row in (*grid.title_rows, grid.header))
        lines = [",".join(row) for row in rows]
    text = "\n".join(line[:5000] for line in lines)
    return next((title for title, mark in _MARKS.items() if re.search(mark, text)), None)


def _refuse(opened: Opened, _: Request) -> Grid:
    raise InputError(Message("format_not_read", file=opened.name, format=_title(opened)))


FORMAT = Format(
    "an inventory in a format that is not read", "emissions", lambda o: bool(_title(o)), _refuse
)
