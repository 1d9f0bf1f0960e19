"""The columns and tables declared in validation/."""

import csv
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache, cached_property
from typing import Any

from mobiletox.cache import read_yaml
from mobiletox.release import DATA

# Stands in for a missing bound, so that infinity and NaN fail every range.
LARGEST = 1e300
OXYGENATE_COLUMNS = ["mtbe_vol_pct", "etbe_vol_pct", "ethanol_vol_pct", "tame_vol_pct"]


@dataclass(frozen=True)
class Column:
    name: str
    about: str
    type: str
    unit: str | None = None
    optional: bool = False
    min: float | None = None
    above: float | None = None
    max: float | None = None
    values: list[str] | None = None
    references: str | None = None
    # A column of the referenced table whose numbers may stand for the codes.
    numbered_by: str | None = None
    # Up to this limit, "<limit" and "ND" mean none.
    non_detect: float | None = None
    # Where this other column is filled, 0 means that the value is missing.
    zero_is_missing_beside: str | None = None
    # Whether it may be in any unit of mass, which then passes through to the result.
    any_mass: bool = False
    # Whether its highest value may be typed like "24+".
    open_ended: bool = False
    aliases: list[str] = field(default_factory=list)
    synonyms: dict[str, str] = field(default_factory=dict)

    def range_of(self, value: str) -> str:
        """SQL that is true where the value is in this column's range."""
        lowest = -LARGEST if self.min is None else self.min
        lower = f">= {lowest}" if self.above is None else f"> {self.above}"
        highest = LARGEST if self.max is None else self.max
        return f"{value} {lower} and {value} <= {highest}"

    @property
    def range_text(self) -> str:
        noun = "a whole number" if self.type == "integer" else "a number"
        if self.above is not None:
            return f"{noun} above {self.above}" + (f", up to {self.max}" if self.max else "")
        if self.min is not None:
            upper = "upward" if self.max is None else f"to {self.max}"
            return f"{noun} from {self.min} {upper}"
        return noun

    @property
    def description(self) -> str:
        return f"{self.about} [{self.unit}]" if self.unit else self.about


@dataclass(frozen=True)
class Rule:
    """A condition on one row, in SQL that SQLite and Polars both read. Unknown passes."""

    column: str
    holds: str
    allowed: str


@dataclass(frozen=True)
class Table:
    name: str
    spec: dict[str, Any]

    @property
    def kind(self) -> str:
        return str(self.spec.get("kind", "source"))

    @property
    def about(self) -> str:
        return str(self.spec["about"])

    @property
    def key(self) -> list[str]:
        return list(self.spec.get("key", []))

    @property
    def identity(self) -> list[str]:
        return list(self.spec.get("identity", self.key))

    @property
    def seed(self) -> str | None:
        return self.spec.get("seed")

    @property
    def rules(self) -> list[Rule]:
        return [Rule(**rule) for rule in self.spec.get("rules", [])]

    @cached_property
    def columns(self) -> dict[str, Column]:
        overrides = self.spec.get("override", {})
        words = [each for word in self.spec["columns"].split() for each in _for_each_toxic(word)]
        listed = {word.rstrip("?"): word.endswith("?") for word in words}
        return {
            name: column(name, {**overrides.get(name, {}), "optional": optional})
            for name, optional in listed.items()
        }

    @property
    def readable(self) -> dict[str, Column]:
        """The columns that a user's file may hold."""
        internal = self.spec.get("internal", [])
        return {name: each for name, each in self.columns.items() if name not in internal}

    @property
    def number_conditions(self) -> dict[str, str]:
        """For each column of numbers, SQL that is false for a bad one, in any engine.

        Parquet's statistics leave NaN out and DuckDB answers a range from them, hence "x - x = 0".
        """
        numbers = (each for each in self.columns.values() if each.type == "number")
        return {c.name: f"({c.range_of(c.name)} and {c.name} - {c.name} = 0)" for c in numbers}

    def changed(self, **spec: Any) -> "Table":
        return Table(self.name, {**self.spec, **spec})

    def with_columns(self, *words: str) -> "Table":
        return self.changed(columns=" ".join([self.spec["columns"], *words]))

    def allowing_empty(self, *names: str) -> "Table":
        words = [f"{word}?" if word in names else word for word in self.spec["columns"].split()]
        return self.changed(columns=" ".join(words))


def _for_each_toxic(word: str) -> list[str]:
    if "TOXIC" not in word:
        return [word]
    with (DATA / "sources" / "project" / "toxic.csv").open(encoding="utf-8") as file:
        return [word.replace("TOXIC", row["pollutant"]) for row in csv.DictReader(file)]


@cache
def _glossary() -> dict[str, dict[str, Any]]:
    entries = {}
    for path in sorted((DATA / "validation" / "columns").glob("*.yml")):
        for group in read_yaml(path):
            listed = group.pop("columns")
            for name, entry in listed.items():
                entries[name] = group | (entry if isinstance(entry, dict) else {"about": entry})
    return entries


def column(name: str, override: dict[str, Any] | None = None) -> Column:
    """A column by its name, or else by the first pattern that the name fits."""
    entries = _glossary()
    patterns = (key for key in entries if not key.isidentifier())
    fitting = (entries[pattern] for pattern in patterns if fnmatchcase(name, pattern))
    entry = (entries.get(name) or next(fitting, {})) | (override or {})
    if "about" not in entry:
        raise KeyError(f"column {name} is not declared in validation/columns/")
    return Column(name, **entry)


@cache
def tables() -> dict[str, Table]:
    paths = sorted((DATA / "validation" / "schemas").glob("*.yml"))
    return {name: Table(name, spec) for path in paths for name, spec in read_yaml(path).items()}


def tables_of(*kinds: str) -> list[Table]:
    return [table for table in tables().values() if table.kind in kinds]
