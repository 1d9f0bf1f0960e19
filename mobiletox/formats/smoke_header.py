"""The lines that open a SMOKE inventory: #FORMAT, #COUNTRY and #YEAR."""

import re
from collections.abc import Iterable

from mobiletox.errors import InputError, Message
from mobiletox.formats.records import Inventory
from mobiletox.tables.opening import Opened

# A spreadsheet pads these lines with separators, and may quote them.
_SETTING = re.compile(r'(?i)\s*"?#\s*(FORMAT|COUNTRY|YEAR)[\s=,;]+(\w+)')


def settings(lines: Iterable[str], name: str) -> list[str]:
    found = filter(None, map(_SETTING.match, lines))
    return list(dict.fromkeys(each[2].upper() for each in found if each[1].upper() == name))


def is_comment(line: str) -> bool:
    return line.lstrip(' \t"').startswith("#") or not line.strip(" \t,;\r")


def note_year(name: str, inventory: Inventory, lines: Iterable[str]) -> None:
    """Files that were joined end to end each bring their header."""
    stated = {int(year) for year in settings(lines, "YEAR") if year.isdigit()}
    if len(years := sorted(stated | set(filter(None, [inventory.calendar_year])))) > 1:
        raise InputError(Message("several_header_years", file=name, years=years))
    inventory.calendar_year = next(iter(years), None)


def described(opened: Opened, title: str) -> Inventory:
    country = next(iter(settings(opened.opening, "COUNTRY")), "US")
    inventory = Inventory(title, "ton", "year", country=country)
    note_year(opened.name, inventory, opened.opening)
    return inventory
