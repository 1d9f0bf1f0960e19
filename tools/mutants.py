"""Small deliberate errors in the formulas and the source tables."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from mobiletox.model.contracts import Table, tables_of
from mobiletox.model.sources import source, source_path
from mobiletox.model.sql_text import names_read
from mobiletox.model.views import views
from mobiletox.release import DATA

_SWAPS = {
    "+": "-", "-": "+", "*": "/", "/": "*", "<": ">=", ">": "<=", "<=": ">", ">=": "<",
    "min(": "max(", "max(": "min(", "sum(": "avg(", "avg(": "sum(", "exp(": "abs(",
}  # fmt: skip
# Comments, strings, Jinja's statements and "select *" match first, and are passed over.
_OPERATOR = re.compile(
    r"--[^\n]*|\{#.*?#\}|'[^'\n]*'|\{%.*?%\}|(?:select|distinct|,)\s+\*"
    r"|(?<=\s)([-+*/]|[<>]=?)(?=\s)|\b((?:min|max|sum|avg|exp)\()",
    re.DOTALL,
)
_FACTOR = 1.05


@dataclass(frozen=True)
class Mutant:
    group: str
    name: str
    path: Path
    text: str


def formula_mutants() -> Iterator[Mutant]:
    """One for each operator, named by the words around it, so that lines may move."""
    root = DATA / "sql"
    for path in sorted(each for each in root.rglob("*") if each.is_file()):
        text, seen = path.read_text(encoding="utf-8"), Counter[str]()
        stem = f"{path.parent.name} macros" if path.stem == "macros" else path.stem
        for found in _OPERATOR.finditer(text):
            if operator := found[1] or found[2]:
                before, after = text[: found.start()], text[found.end() :]
                place = f"{before.split()[-1]} [{operator}] {after.split()[0]}"
                seen[place] += 1
                name = f"{stem}: {place}" + (f" #{seen[place]}" if seen[place] > 1 else "")
                group = path.relative_to(root).parts[0]
                yield Mutant(group, name, path, before + _SWAPS[operator] + after)


def _changed(table: Table, name: str, factor: pl.Expr) -> pl.Expr:
    """Numbers grow; labels, flags and years move down a row. Zeros or equal cells go up by one."""
    cells, column = pl.col(name), table.columns[name]
    if column.type == "number":
        return cells * factor if source(table.name)[name].abs().sum() else cells + 1
    if source(table.name)[name].n_unique() > 1:
        return pl.concat([cells.tail(1), cells.head(pl.len() - 1)])
    return cells + (1 if column.type == "integer" else "x")


def _table_mutant(table: Table, name: str, frame: pl.DataFrame) -> Mutant:
    return Mutant("sources", f"{table.name}.{name}", source_path(table.name), frame.write_csv())


def value_mutants(table: Table) -> Iterator[Mutant]:
    """All values at once, unevenly so that proportions change too; then a list less one entry."""
    values = [name for name in table.columns if name not in table.key] or table.key[-1:]
    numbers = [name for name in values if table.columns[name].type == "number"]
    changes = (
        _changed(table, name, _FACTOR + (_FACTOR - 1) * ((pl.int_range(pl.len()) + place) % 2))
        for place, name in enumerate(numbers or values)
    )
    yield _table_mutant(table, "values", source(table.name).with_columns(changes))
    if not numbers and source_path(table.name).parent.name != "project":
        yield _table_mutant(table, "first row", source(table.name).slice(1))


def column_mutants() -> Iterator[Mutant]:
    """One for each column that a formula names, in a table that a formula reads."""
    formulas = [view.sql for view in views().values() if view.path.is_relative_to(DATA / "sql")]
    words = set(re.findall(r"\w+", re.sub("--.*", "", "\n".join(formulas))))
    read = {name for sql in formulas for name in names_read(sql)}
    for table in (table for table in tables_of("source") if table.name in read):
        for name in (name for name in table.columns if name in words):
            frame = source(table.name).with_columns(_changed(table, name, pl.lit(_FACTOR)))
            yield _table_mutant(table, name, frame)
