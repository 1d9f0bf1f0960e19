"""Which heading is which column, however it is spelled."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from mobiletox.model.contracts import Column, Table

_PERCENT = ["pct", "percent", "percentage"]
_PER_MILE = ["permi", "mi", "mile", "permile"]
# Ways to write a column's own unit. Any other unit makes the heading a near miss.
UNIT_SPELLINGS = {
    "vol%": [
        *(volume + percent for volume in ("vol", "volume", "v") for percent in _PERCENT),
        *(percent + by for percent in _PERCENT for by in ("", "vol", "volume", "byvolume", "vv")),
        *("vol", "volume", "content"),
    ],
    "%": [*_PERCENT, "volpct"],
    "psi": ["psi", "psia"],
    "deg F": ["f", "degf", "degreesf", "fahrenheit"],
    "ppm": ["ppm", "ppmw"],
    "mph": ["mph"],
    "mi": ["mi", "miles"],
    "um": ["um", "m", "microns"],
    "g/gal": ["gpergal", "ggal"],
    "g/mi": [f"g{per}" for per in _PER_MILE],
    "that of the input": [f"g{per}" for per in _PER_MILE],
    "mg/mi": [f"mg{per}" for per in _PER_MILE],
}
_UNIT_IN_NAME = re.compile(r"_(vol_pct|pct|psi|f|ppm|mph|um|g_per_gal|m?g_per_mi)$|(?<!10k)_mi$")


def squeeze(text: str) -> str:
    """Text without case, spaces or punctuation."""
    return re.sub(r"[^a-z0-9]", "", text.lower().replace("%", "pct"))


def _stems(column: Column) -> list[str]:
    return [squeeze(name) for name in (_UNIT_IN_NAME.sub("", column.name), *column.aliases)]


def spellings(columns: Iterable[Column]) -> dict[str, tuple[int, str]]:
    """Each accepted heading, with its rank among the column's names and the column."""
    ranked = [
        (stem + unit, rank, column.name)
        for column in columns
        for rank, stem in enumerate(_stems(column))
        for unit in ("", *UNIT_SPELLINGS.get(column.unit or "", []))
    ]
    ranked.sort(key=lambda entry: -entry[1])
    return {heading: (rank, name) for heading, rank, name in ranked}


def recognizer(tables: Iterable[Table]) -> set[str]:
    return {heading for table in tables for heading in spellings(table.readable.values())}


def claims(header: Sequence[str], table: Table) -> dict[str, list[int]]:
    """For each column, the positions of the headings that name it best."""
    accepted = spellings(table.readable.values())
    found: dict[str, list[tuple[int, int]]] = {}
    for position, heading in enumerate(header):
        if match := accepted.get(squeeze(heading)):
            found.setdefault(match[1], []).append((match[0], position))
    return {
        name: [position for rank, position in ranked if rank == min(ranked)[0]]
        for name, ranked in found.items()
    }


def resembled(heading: str, columns: Sequence[Column]) -> str | None:
    """The column that an unknown heading may have meant: a misspelling, or another unit."""
    squeezed = squeeze(heading)
    accepted = spellings(columns)
    if close := get_close_matches(squeezed, accepted, n=1, cutoff=0.8):
        return accepted[close[0]][1]
    words = [squeeze(word) for word in re.findall(r"[A-Z]?[a-z]+\d*|[A-Z]+\d*", heading)]
    for column in columns:
        for stem in _stems(column) if column.type == "number" else []:
            if stem in words or (len(stem) > 3 and stem in squeezed):
                return column.name
            if len(stem) > 3 and get_close_matches(stem, words, cutoff=0.85):
                return column.name
    return None
