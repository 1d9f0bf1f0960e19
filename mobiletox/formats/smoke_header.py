"""The lines that open a SMOKE inventory, such as #FORMAT, #COUNTRY and #YEAR."""

import csv
import re
from collections.abc import Iterable

from mobiletox.errors import InputError, Message, Problem
from mobiletox.formats.records import Inventory
from mobiletox.tables.opening import Opened

# A spreadsheet pads these lines with separators, and may quote them.
_SETTING = re.compile(r'(?i)\s*"?#\s*(FORMAT|COUNTRY|YEAR)[\s=,;]+(\w+)')
# These only describe the file.
_DESCRIPTION = re.compile(r'(?i)\s*"?#+\s*(DESC|ORL\b|[\s,;"#=-]*$)')
_MOST_LINES_NAMED = 20


def settings(lines: Iterable[str], name: str) -> list[str]:
    found = filter(None, map(_SETTING.match, lines))
    return list(dict.fromkeys(each[2].upper() for each in found if each[1].upper() == name))


def is_comment(line: str) -> bool:
    return line.lstrip(' \t"').startswith(("#", "!")) or not line.strip(" \t,;\r")


def note_header(name: str, inventory: Inventory, lines: list[str]) -> None:
    """Files that were joined end to end each bring their header."""
    stated = {int(year) for year in settings(lines, "YEAR") if year.isdigit()}
    if len(years := sorted(stated | set(filter(None, [inventory.calendar_year])))) > 1:
        raise InputError(Message("several_header_years", file=name, years=years))
    inventory.calendar_year = next(iter(years), None)
    inventory.countries |= dict.fromkeys(settings(lines, "COUNTRY"))
    for line in (line.strip(' \t\r,;"') for line in lines if line.lstrip(' \t"').startswith("#")):
        is_known = _SETTING.match(line) or _DESCRIPTION.match(line)
        if not is_known and len(inventory.unused_lines) < _MOST_LINES_NAMED:
            inventory.unused_lines[line] = None


def described(opened: Opened, title: str) -> Inventory:
    inventory = Inventory(title, "ton", "year")
    note_header(opened.name, inventory, list(filter(_SETTING.match, opened.opening)))
    return inventory


def split_line(name: str, row_id: int, line: str, separator: str) -> list[str]:
    """Its fields. As in SMOKE, an exclamation mark outside quotes starts a comment."""
    if "!" in line:
        line = re.sub(r'("[^"]*")|!.*', lambda found: found[1] or "", line)
    try:
        fields = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error as error:
        allowed = Message("unclosed_cell", limit=csv.field_size_limit(), reason=error)
        raise InputError([Problem(name, row_id, None, None, allowed)]) from None
    return [field.strip() for field in fields]
