"""Which heading is which column, however it is spelled."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from mobiletox.model.contracts import Column, Table
from mobiletox.tables.units import Unit, own_unit, squeeze, unit_for

_UNIT_IN_NAME = re.compile(r"_(vol_pct|pct|psi|f|ppm|mph|um|g_per_gal|m?g_per_mi)$|(?<!10k)_mi$")
_LONGEST_HEADING = 100


@dataclass(frozen=True)
class Match:
    column: str
    # Of several headings for one column, the one with the lowest rank is read.
    rank: tuple[bool, int]
    unit: Unit | None


def _stems(column: Column) -> list[str]:
    return [squeeze(name) for name in (_UNIT_IN_NAME.sub("", column.name), *column.aliases)]


class Headings:
    """A heading is one of a column's names, and perhaps a unit after it."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self._by_stem: dict[str, list[tuple[int, Column]]] = defaultdict(list)
        for column in columns:
            for rank, stem in enumerate(_stems(column)):
                self._by_stem[stem].append((rank, column))

    def match(self, heading: str) -> Match | None:
        text = squeeze(heading[:_LONGEST_HEADING])
        found = []
        for end in range(len(text), 0, -1):
            for rank, column in self._by_stem.get(text[:end], ()):
                if end == len(text):
                    found.append(Match(column.name, (False, rank), None))
                elif column.type == "number" and (unit := unit_for(text[end:], column)):
                    found.append(Match(column.name, (unit.name != own_unit(column), rank), unit))
        return min(found, key=lambda each: each.rank, default=None)


def claims(header: Sequence[str], table: Table) -> dict[str, list[int]]:
    """For each column, the positions of the headings that name it best."""
    known = Headings(table.readable.values())
    found: dict[str, list[tuple[tuple[bool, int], int]]] = {}
    for position, heading in enumerate(header):
        if match := known.match(heading):
            found.setdefault(match.column, []).append((match.rank, position))
    return {
        name: [position for rank, position in ranked if rank == min(ranked)[0]]
        for name, ranked in found.items()
    }


def resembled(heading: str, columns: Sequence[Column]) -> str | None:
    """The column that an unknown heading may have meant: a misspelling, or another unit."""
    squeezed = squeeze(heading)
    names = {name: each.name for each in columns for name in (squeeze(each.name), *_stems(each))}
    if close := get_close_matches(squeezed, names, n=1, cutoff=0.8):
        return names[close[0]]
    words = [squeeze(word) for word in re.findall(r"[A-Z]?[a-z]+\d*|[A-Z]+\d*", heading)]
    for column in columns:
        for stem in _stems(column) if column.type == "number" else []:
            if stem in words or (len(stem) > 3 and stem in squeezed):
                return column.name
            if len(stem) > 3 and get_close_matches(stem, words, cutoff=0.85):
                return column.name
    return None
