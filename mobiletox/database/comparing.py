"""mobiletox diff"""

import math
import os
import sqlite3
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import starmap, zip_longest
from operator import eq
from pathlib import Path
from typing import Any, Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import tables
from mobiletox.model.sql_text import identifier, literal
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.sqlite_files import open_read_only, table_names
from mobiletox.tables.files import find

# Two machines' exp() may differ in the last digits of a stored result.
_SAME_WITHIN = 1e-12
_COMPUTED = ("stored_", "published_", "area_toxic")

Change = tuple[str, str | None, str | None, str, object, object]


def _keyed_rows(connection: sqlite3.Connection, name: str) -> dict[str, dict[str, Any]]:
    """Rows by their key; rows that share one, or have none, are told apart by their order."""
    described = connection.execute(f"pragma table_info({identifier(name)})").fetchall()
    columns = [column[1] for column in described]
    key = tables()[name].identity if name in tables() else [c[1] for c in described if c[5]]
    seen: Counter[str] = Counter()
    rows = {}
    for values in connection.execute(
        f"select {', '.join(map(identifier, columns))} from {identifier(name)}"
    ):
        row = dict(zip(columns, values, strict=True))
        label = ", ".join(f"{each}={row[each]}" for each in key if row.get(each) is not None)
        seen[label] += 1
        rows[label if label and seen[label] == 1 else f"{label} row {seen[label]}".strip()] = row
    return rows


def _differ(old: object, new: object, computed: bool) -> bool:
    if computed and isinstance(old, float) and isinstance(new, float):
        return not math.isclose(old, new, rel_tol=_SAME_WITHIN)
    return old != new


def _are_identical(old: sqlite3.Connection, new: sqlite3.Connection, name: str) -> bool:
    """Most tables are, and that is quick to see."""
    one, other = (each.execute(f"select * from {identifier(name)}") for each in (old, new))
    return one.description == other.description and all(starmap(eq, zip_longest(one, other)))


def _table_changes(old: sqlite3.Connection, new: sqlite3.Connection, name: str) -> Iterator[Change]:
    def whole(row: dict[str, Any]) -> str:
        return ", ".join(f"{column}={value}" for column, value in row.items() if value is not None)

    if _are_identical(old, new, name):
        return
    before, after = _keyed_rows(old, name), _keyed_rows(new, name)
    for key in before | after:
        if key not in after:
            yield name, key, None, "removed", whole(before[key]), None
        elif key not in before:
            yield name, key, None, "added", None, whole(after[key])
        elif before[key] != after[key]:
            for column in before[key] | after[key]:
                pair = before[key].get(column), after[key].get(column)
                if _differ(*pair, computed=name.startswith(_COMPUTED)):
                    yield name, key, column, "changed", *pair


def _changes(old: sqlite3.Connection, new: sqlite3.Connection) -> Iterator[Change]:
    listing = """
        select name, type, sql from sqlite_master
        where type in ('table', 'view') and name not in ('shipped_row', 'unchanged_fuel')
            and not (name glob '*_fts*' and substr(name, 1, instr(name, '_fts') - 1) in ({}))
    """.format(", ".join(literal(t.name) for t in tables().values() if "search" in t.spec))
    before, after = ({name: rest for name, *rest in each.execute(listing)} for each in (old, new))
    for name in sorted(before | after):
        if name not in after:
            yield name, None, None, "removed", before[name][0], None
        elif name not in before:
            yield name, None, None, "added", None, after[name][0]
        elif before[name][0] == after[name][0] == "table":
            yield from _table_changes(old, new, name)
        elif before[name] != after[name]:
            yield name, None, None, "formula changed", None, None


def diff(
    old: str | os.PathLike[str], new: str | os.PathLike[str], **settings: Unpack[Settings]
) -> pl.DataFrame:
    """Each value, row, table and view that differs between two databases."""
    with start_job("diff", {"old": old, "new": new}, **settings) as job:
        paths: list[Path] = [find(given, job.log)[0].path for given in (old, new)]
        for path in paths:
            if not table_names(path):
                raise InputError(Message("not_a_database_with_tables", file=path))
        with (
            closing(open_read_only(paths[0])) as before,
            closing(open_read_only(paths[1])) as after,
        ):
            changes = [[v if v is None else str(v) for v in row] for row in _changes(before, after)]
        columns = dict.fromkeys(tables()["diff_result"].columns, pl.String)
        return job.deliver(pl.DataFrame(changes, columns, orient="row"), "diff_result")
