"""The --year option, where it may name several years."""

import re
from collections.abc import Iterable

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source

Years = int | str | Iterable[int | str]

_SPAN = re.compile(r"(\d{4})(?:\.0)?(?:\s*(?:-|\N{EN DASH}|to|:|\.\.)\s*(\d{4}))?")


def read_years(given: Years, first: int, last: int) -> list[int]:
    """The years of 2007, "1990-2030", "1990,2007" or a list, in order and each once."""
    parts = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    years: set[int] = set()
    for word in [word.strip() for part in parts for word in str(part).split(",")] or [""]:
        span = _SPAN.fullmatch(word)
        start, end = (int(span[1]), int(span[2] or span[1])) if span else (0, 0)
        if not first <= start <= end <= last:
            raise InputError(
                Message("bad_year", value=word, is_number=bool(span), first=first, last=last)
            )
        years.update(range(start, end + 1))
    return sorted(years)


def all_fleet_years() -> range:
    span = source("mobile6_fleet_constant").row(0, named=True)
    return range(span["first_calendar_year"], span["last_calendar_year"] + 1)


def fleet_years(given: Years) -> list[int]:
    return read_years(given, all_fleet_years()[0], all_fleet_years()[-1])


def any_years(given: Years) -> list[int]:
    accepted = source("year")["year"]
    return read_years(given, accepted[0], accepted[-1])
