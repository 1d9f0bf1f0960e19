"""Computes a database's stored results again, and lists the tables in which they differ."""

import math
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any

import polars as pl

from mobiletox.commands.verify_result import Finding
from mobiletox.database.published import published_results
from mobiletox.database.shipped import objects
from mobiletox.database.stored import stored_results
from mobiletox.errors import count
from mobiletox.model.contracts import Table, tables, tables_of
from mobiletox.model.sql_text import identifier
from mobiletox.model.sqlite import SqliteEngine, ensure_exp
from mobiletox.model.views import for_sqlite, upstream
from mobiletox.release import VERSION

Row = tuple[Any, ...]

# Two machines' exp() may differ in the last digits.
_SAME_WITHIN = 1e-9


def _are_same(row: Row, other: Row | None) -> bool:
    def is_same(cell: object, expected: object) -> bool:
        if isinstance(cell, float) and isinstance(expected, float):
            return math.isclose(cell, expected, rel_tol=_SAME_WITHIN, abs_tol=1e-15)
        return cell == expected

    return other is not None and len(row) == len(other) and all(map(is_same, row, other))


def _keyed(table: Table, rows: Iterable[Row]) -> Iterator[tuple[Row, Row]]:
    places = [list(table.columns).index(name) for name in table.identity]
    return ((tuple(row[place] for place in places), row) for row in rows)


def _wrong_rows(table: Table, keys: list[Row]) -> Iterator[Finding]:
    if keys:
        first = ", ".join(map(str, keys[0]))
        detail = (
            f"{count(len(keys), 'row')} not as the formulas give, or missing; the first is {first}"
        )
        yield Finding(table.name, "differs", detail)


def check_published(connection: sqlite3.Connection) -> Iterator[Finding]:
    for name, rows in published_results().items():
        table, expected = tables()[name], dict(_keyed(tables()[name], rows.iter_rows()))
        try:
            held = connection.execute(f"select {', '.join(table.columns)} from {name}").fetchall()
        except sqlite3.OperationalError:
            held = []
        wrong = [
            key for key, row in _keyed(table, held) if not _are_same(row, expected.pop(key, None))
        ]
        yield from _wrong_rows(table, [*wrong, *expected])


def _recomputed(copy: sqlite3.Connection, table: Table, version: str) -> dict[Row, Row]:
    """By the file's own views, which have been checked."""
    if version == VERSION or table.name == "stored_blend_ratio":  # That one is not its whole view.
        return dict(_keyed(table, copy.execute(for_sqlite(str(table.seed)))))
    return dict(_keyed(table, copy.execute(f"select * from {table.name.removeprefix('stored_')}")))


def _scratch_copy(connection: sqlite3.Connection) -> sqlite3.Connection:
    """One that computes everything, and has none of the user's triggers."""
    copy = sqlite3.connect(":memory:")
    connection.backup(copy)
    ensure_exp(copy)
    for kind, name, _, _ in objects(copy):
        if kind == "trigger":
            copy.execute(f"drop trigger {identifier(name)}")
        elif name == "unchanged_fuel":
            copy.execute("delete from unchanged_fuel")
    return copy


def _put_back_inputs(copy: sqlite3.Connection, version: str) -> None:
    held = {name for _, name, _, _ in objects(copy)}
    seeds = " ".join(for_sqlite(str(table.seed)) for table in stored_results())
    inputs = {table.name for table in tables_of("input")} & set(upstream(seeds))
    with SqliteEngine() as shipped:
        for name in sorted(inputs & held):
            seed = tables()[name].seed
            shipped.load(name, shipped.frame(seed) if seed else pl.DataFrame())
            if name == "fleet_year" and version < "1.2":
                # These releases stored each published fuel in its own year.
                shipped.load(
                    name, shipped.frame("select distinct year as calendar_year from published_fuel")
                )
            rows = shipped.frame(f"select * from {name}")
            copy.execute(f"drop table {name}")
            copy.execute(shipped.database.table(name).schema)
            marks = ", ".join("?" * rows.width)
            copy.executemany(f"insert into {name} values ({marks})", rows.iter_rows())


def _edited_fuels(as_is: sqlite3.Connection, as_shipped: sqlite3.Connection) -> set[str]:
    listed = f"select {', '.join(tables()['fuel'].columns)} from fuel"
    return {row[0] for row in set(as_is.execute(listed)) ^ set(as_shipped.execute(listed))}


def check_stored(
    connection: sqlite3.Connection, version: str, names: set[str]
) -> Iterator[Finding]:
    """A stored row must be what the release ships, or what the user's tables give now.

    The rows of a user's fuel may be older than the fuel, and count only while views read them.
    """
    with (
        closing(_scratch_copy(connection)) as as_is,
        closing(_scratch_copy(connection)) as as_shipped,
    ):
        _put_back_inputs(as_shipped, version)
        own = _edited_fuels(as_is, as_shipped)
        ready = set()
        if "ready_fuel" in names:
            ready = {fuel for (fuel,) in connection.execute("select fuel from ready_fuel")}
        for table in (table for table in stored_results() if table.name in names):
            held = list(_keyed(table, connection.execute(f"select * from {table.name}")))
            shipped = _recomputed(as_shipped, table, version)
            place = table.identity.index("fuel") if "fuel" in table.identity else 0
            doubted = [
                (key, row)
                for key, row in held
                if (
                    key[place] in ready
                    if key[place] in own
                    else not _are_same(row, shipped.get(key))
                )
            ]
            missing = [key for key in shipped.keys() - dict(held).keys() if key[place] not in own]
            if not doubted and not missing:
                continue
            current = _recomputed(as_is, table, version)
            wrong = [
                key
                for key, row in doubted
                if (key in shipped or key[place] in ready) and not _are_same(row, current.get(key))
            ]
            yield from _wrong_rows(table, wrong + sorted(key for key in missing if key in current))
