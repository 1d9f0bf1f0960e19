"""Carries what users added to a database into the build that replaces it."""

import hashlib
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import polars as pl

from mobiletox.errors import InputError, count, some
from mobiletox.log import Log
from mobiletox.model.contracts import Table, tables_of
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.model.views import identifier
from mobiletox.release import FORMAT_VERSION
from mobiletox.sqlite_files import open_read_only, table_names

Row = dict[str, Any]
# The type, name and SQL of a table, view, index or trigger.
SchemaObject = tuple[str, str, str]


def check_replaceable(path: Path) -> bool:
    """Whether the path holds an earlier build. Any other file with content is left alone."""
    if not path.exists() or not path.stat().st_size:
        return False
    if not {"release", "shipped_row"} <= table_names(path):
        raise InputError(f"{path}: is a file that mobiletox did not build; choose another -o")
    with closing(open_read_only(path)) as old:
        (version,) = old.execute("pragma user_version").fetchone()
    if version > FORMAT_VERSION:
        raise InputError(f"{path}: has format {version}, from a later mobiletox; upgrade to use it")
    journal = Path(f"{path}-wal")
    if journal.exists() and journal.stat().st_size:
        raise InputError(f"{path}: is open in another program; close it there first")
    return True


def _rows(connection: sqlite3.Connection, name: str) -> list[Row]:
    cursor = connection.execute(f"select * from {identifier(name)}")
    columns = [description[0] for description in cursor.description]
    return [dict(zip(columns, row, strict=True)) for row in cursor]


def _digest(row: Row) -> str:
    """Empty cells are left out, so that a new column changes no digest."""
    filled = sorted((name, value) for name, value in row.items() if value is not None)
    return hashlib.sha256(repr(filled).encode()).hexdigest()[:16]


def _shipped(connection: sqlite3.Connection, name: str) -> set[str]:
    listed = connection.execute("select digest from shipped_row where table_name = ?", [name])
    return {digest for (digest,) in listed}


def _object_names(connection: sqlite3.Connection) -> set[str]:
    """Built tables come last, and may not exist yet."""
    listed = connection.execute("select lower(name) from sqlite_master")
    return {name for (name,) in listed} | {table.name for table in tables_of("built")}


def record_shipped(engine: SqliteEngine) -> None:
    shipped = [
        (table.name, _digest(row))
        for table in tables_of("input")
        for row in _rows(engine.connection, table.name)
    ]
    names = sorted(_object_names(engine.connection))
    shipped += [("sqlite_master", _digest({"name": name})) for name in names]
    engine.load("shipped_row", pl.DataFrame(shipped, ["table_name", "digest"], orient="row"))


def _insert(new: sqlite3.Connection, name: str, row: Row) -> None:
    columns, marks = ", ".join(map(identifier, row)), ", ".join("?" * len(row))
    new.execute(
        f"insert or replace into {identifier(name)} ({columns}) values ({marks})", [*row.values()]
    )


def _carry_rows(old: sqlite3.Connection, new: sqlite3.Connection, table: Table) -> int:
    """The user's rows stay, edits included, and released rows that they deleted stay deleted."""
    for _, name, kind, *_ in old.execute(f"pragma table_info({table.name})").fetchall():
        if name not in table.columns:
            new.execute(f"alter table {table.name} add column {identifier(name)} {kind}")
    shipped = _shipped(old, table.name)
    held = [(_digest(row), row) for row in _rows(old, table.name)]
    deleted = shipped - {digest for digest, _ in held}
    released = [row for row in _rows(new, table.name) if _digest(row) not in deleted]
    own = [row for digest, row in held if digest not in shipped]
    if own or deleted:
        taken = {row.get("row_id") for row in own} - {None}
        new.execute(f"delete from {table.name}")
        moved = [row | {"row_id": None} for row in released if row.get("row_id") in taken]
        for row in [*(r for r in released if r.get("row_id") not in taken), *own, *moved]:
            _insert(new, table.name, row)
    return len(own)


def _own_objects(old: sqlite3.Connection) -> list[SchemaObject]:
    shipped = _shipped(old, "sqlite_master")
    listed = old.execute("""
        select type, name, sql from sqlite_master
        where sql is not null and name not like 'sqlite!_%' escape '!'
        order by type <> 'table', rowid
    """)
    return [entry for entry in listed if _digest({"name": entry[1].lower()}) not in shipped]


def _refuse_taken_names(path: Path, own: list[SchemaObject], new: sqlite3.Connection) -> None:
    ours = _object_names(new)
    if taken := [name for _, name, _ in own if name.lower() in ours]:
        raise InputError(f"{path}: this release needs the name of your {some(taken)}; rename yours")


def _carry_objects(
    old: sqlite3.Connection, new: sqlite3.Connection, own: list[SchemaObject]
) -> list[str]:
    for kind, name, sql in own:
        # A virtual table makes its own storage tables, which are then filled like any other.
        if not new.execute("select 1 from sqlite_master where name = ?", [name]).fetchone():
            new.execute(sql)
        if kind == "table" and not sql.upper().startswith("CREATE VIRTUAL"):
            stored = [
                c[1] for c in old.execute(f"pragma table_info({identifier(name)})").fetchall()
            ]
            for row in _rows(old, name):
                _insert(new, name, {column: row[column] for column in stored})
    return [name for _, name, _ in own]


def _refuse_edited_method(path: Path, old: sqlite3.Connection, new: sqlite3.Connection) -> None:
    """Under one release, a source table or view can differ only by the user's edit."""
    if _rows(old, "release") != _rows(new, "release"):
        return
    held = table_names(path) & {table.name for table in tables_of("source")}
    edited = [name for name in sorted(held) if _rows(old, name) != _rows(new, name)]
    query = "select name, sql from sqlite_master where type = 'view'"
    formulas = dict(new.execute(query))
    edited += [name for name, sql in old.execute(query) if formulas.get(name, sql) != sql]
    if edited:
        raise InputError(
            f"{path}: {some(edited)} was edited, and a build would undo that. Your own fuels "
            "belong in the table fuel. Build to another file with -o, or delete this one"
        )


def carry_over(path: Path, engine: SqliteEngine, log: Log, replaced: set[str]) -> None:
    new, held = engine.connection, table_names(path) - replaced
    with closing(open_read_only(path)) as old:
        _refuse_edited_method(path, old, new)
        own = _own_objects(old)
        _refuse_taken_names(path, own, new)
        try:
            kept = [
                f"{count(number, 'row')} of {table.name}"
                for table in tables_of("input")
                if table.name in held and (number := _carry_rows(old, new, table))
            ]
            kept += _carry_objects(old, new, own)
        except (sqlite3.IntegrityError, sqlite3.OperationalError) as error:
            raise InputError(
                f"{path}: what you added cannot be carried over ({error}), so it is left as it "
                "is. Mend that, or build to another file with -o"
            ) from None
    if kept:
        log.warn(f"{path}: kept what you added: {some(kept, 20)}")
