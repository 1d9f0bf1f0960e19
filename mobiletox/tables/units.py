"""The units that a heading or a row of units may state, and their conversions."""

import re
from dataclasses import dataclass
from functools import cache

import polars as pl

from mobiletox.model.contracts import Column
from mobiletox.model.sources import source

_PERCENT = ["pct", "percent", "percentage"]
_PER_MILE = ["permi", "mi", "mile", "permile"]
_OWN_SPELLINGS = {
    "vol%": [
        *(volume + percent for volume in ("vol", "volume", "v", "lv") for percent in _PERCENT),
        *(percent + by for percent in _PERCENT for by in ("", "vol", "volume", "byvolume", "vv")),
        *("vol", "volume", "content"),
    ],
    "%": [*_PERCENT, "volpct", "pctevap", "pctevaporated"],
    "psi": ["psi", "psia"],
    "deg F": ["f", "degf", "degreesf", "fahrenheit", "of"],
    "ppm": ["ppm", "ppmw", "mgkg", "mgperkg"],
    "mph": ["mph"],
    "mi": ["mi", "miles"],
    "mi/gal": ["mpg", "migal"],
    "um": ["um", "m", "microns"],
    "fraction": ["fraction", "frac"],
    "g/gal": ["gpergal", "ggal"],
    "g/mi": [grams + per for grams in ("g", "grams") for per in _PER_MILE],
    "mg/mi": [f"mg{per}" for per in _PER_MILE],
}
_MASSES = {
    "mg": "mg|milligrams?",
    "g": "g|grams?",
    "kg": "kg|kilograms?",
    "lb": "lbs?|pounds?",
    "ton": "(short|us)?tons?|t(?=p[dy]$)",
    "tonne": "tonnes?|metrictons?|mt|t",
}
_SPAN = r"(per|p)?(y|yr|year|d|day|h|hr|hour|month|week|season|start|vehicle|osd|summerday)"
_WEIGHT_PERCENT = re.compile(
    r"(wt|weight|mass|mol|mole|w)(pct|percent).*|pct(by)?(wt|weight|mass|ww|mm).*"
)
# Among other words, only these cannot be plain words such as "content" or "of".
_SURE_UNIT = re.compile(
    r"(wt|weight|mass|mole?|vol|volume)(pct|percent)|(pct|percent)(by)?(wt|weight|mass|vol|volume)"
    r"|kpa|psi|deg(rees)?[cf]|celsius|ppm[wv]?|m?g(per)?(km|mi|mile)|kmh"
)
_NO_UNIT = {
    "",
    "na",
    "none",
    "name",
    "text",
    "code",
    "year",
    "years",
    "yr",
    "yyyy",
    "unitless",
    "0or1",
    "01",
}


def squeeze(text: str) -> str:
    """Text without case, spaces or punctuation."""
    return re.sub(r"[^a-z0-9]", "", text.lower().replace("%", "pct"))


@dataclass(frozen=True)
class Unit:
    """A stated unit, with what turns its values into the column's."""

    name: str
    multiplier: float = 1
    divisor: float = 1
    addend: float = 0
    # The mass of an amount, which passes through unconverted.
    mass: str | None = None

    @property
    def converts(self) -> bool:
        return (self.multiplier, self.divisor, self.addend) != (1, 1, 0)

    def convert(self, values: pl.Series) -> pl.Series:
        return values * self.multiplier / self.divisor + self.addend


def own_unit(column: Column) -> str:
    """Emissions that keep the input's unit are rates in g/mi unless they state a mass."""
    return "g/mi" if column.unit == "that of the input" else column.unit or ""


@cache
def _conversions() -> dict[tuple[str, str, str | None], Unit]:
    return {
        (spelling, row["to_unit"], row["only_column"]): Unit(
            row["from_unit"], row["multiplier"], row["divisor"], row["addend"]
        )
        for row in source("project_unit").iter_rows(named=True)
        for spelling in row["spellings"].split()
    }


def _mass(spelling: str) -> Unit | None:
    for mass, pattern in _MASSES.items():
        if found := re.fullmatch(f"(in)?({pattern})(?P<rest>{_SPAN})?", spelling):
            span = re.sub("^(per|p)", "", found["rest"] or "")
            span = {"y": "year", "yr": "year", "d": "day", "h": "hour", "hr": "hour"}.get(
                span, span
            )
            return Unit(f"{mass}/{span}" if span else mass, mass=mass)
    return None


def unit_for(spelling: str, column: Column) -> Unit | None:
    """None where the column's values cannot be had exactly from that unit."""
    own = own_unit(column)
    if spelling in _OWN_SPELLINGS.get(own, []) or spelling == squeeze(own):
        return Unit(own)
    if column.any_mass and (mass := _mass(spelling)):
        return mass
    listed = _conversions()
    return listed.get((spelling, own, column.name)) or listed.get((spelling, own, None))


def _is_unit(spelling: str) -> bool:
    return (
        any(spelling in spellings for spellings in _OWN_SPELLINGS.values())
        or any(spelling == key[0] for key in _conversions())
        or bool(_mass(spelling) or _WEIGHT_PERCENT.fullmatch(spelling))
    )


def _unit_within(cell: str) -> str:
    """The unit in a heading such as "Contents in wt%" or "Oxygenates (wt%)", or else the cell."""
    bracketed = re.search(r"[(\[](.+)[)\]]\s*$", cell)
    if bracketed and _is_unit(squeeze(bracketed[1])):
        return bracketed[1]
    words = re.findall(r"[^\s,;:()\[\]]+", cell)
    for length in (3, 2, 1) if not _is_unit(squeeze(cell)) else ():
        for start in range(len(words) - length + 1):
            phrase = " ".join(words[start : start + length])
            if _SURE_UNIT.fullmatch(squeeze(phrase)) and _is_unit(squeeze(phrase)):
                return phrase
    return cell


def states_no_unit(cell: str) -> bool:
    return squeeze(cell) in _NO_UNIT and not squeeze(cell).isdigit()


def units_of_row(cells: list[str], header: list[str]) -> list[str] | None:
    """What each cell states, if the row is one of units: "psi", "(psi)", "Oxygenates (wt%)"."""
    stated = []
    for cell, heading in zip(cells, header, strict=False):
        text = _unit_within(cell)
        stated.append("" if cell == heading or squeeze(text) in _NO_UNIT else text.strip())
    filled = [text for text in stated if text]
    units = sum(_is_unit(squeeze(text)) for text in filled)
    has_number = any(re.fullmatch(r"[-+]?[\d.,]+(e[-+]?\d+)?", text) for text in filled)
    if has_number or not units:
        return None
    # Among titles and group headings, only what is plainly a unit counts.
    return [text if 2 * units > len(filled) or _is_unit(squeeze(text)) else "" for text in stated]
