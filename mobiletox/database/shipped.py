"""Tells what a release put into a database from what its user did."""

import csv
import hashlib
import sqlite3
from pathlib import Path
from typing import Any

import polars as pl

from mobiletox.model.contracts import Table, tables_of
from mobiletox.model.sql_text import identifier
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.model.views import release_hashes
from mobiletox.release import FORMAT_VERSION, RELEASE_DATE, TITLE, VERSION

Row = dict[str, Any]
# The type, name, table and SQL of a table, view, index or trigger.
SchemaObject = tuple[str, str, str, str]

_CONTENT = "content of "


def citation(hashes: dict[str, str]) -> str:
    return (
        f"mobiletox {VERSION} ({RELEASE_DATE}). {TITLE}. "
        f"Sources SHA-256 {hashes['sources_sha256']}; formulas SHA-256 {hashes['formulas_sha256']}."
    )


def release_row() -> pl.DataFrame:
    hashes = release_hashes()
    versions = {"version": VERSION, "format_version": FORMAT_VERSION}
    cited = {"release_date": RELEASE_DATE, "citation": citation(hashes)}
    return pl.DataFrame([versions | hashes | cited])


def digest(row: Row) -> str:
    """Empty cells are left out, so that a new column changes no digest."""
    filled = sorted((name, value) for name, value in row.items() if value is not None)
    return hashlib.sha256(repr(filled).encode()).hexdigest()[:16]


def column_names(connection: sqlite3.Connection, name: str) -> list[str]:
    """Those that an insert can fill, which leaves out generated ones."""
    return [row[1] for row in connection.execute(f"pragma table_info({identifier(name)})")]


def objects(connection: sqlite3.Connection) -> list[SchemaObject]:
    return connection.execute("""
        select type, name, tbl_name, sql from sqlite_master
        where sql is not null and name not like 'sqlite!_%' escape '!'
        order by type <> 'table', rowid
    """).fetchall()


def rows_by_digest(connection: sqlite3.Connection, table: Table) -> dict[str, tuple[int, Row]]:
    """Each row's rowid and cells. The digest leaves out columns that the user added."""
    names = column_names(connection, table.name)
    listed = connection.execute(
        f"select rowid, {', '.join(map(identifier, names))} from {table.name}"
    )
    rows = ((rowid, dict(zip(names, cells, strict=True))) for rowid, *cells in listed)
    return {digest({n: row.get(n) for n in table.columns}): (rowid, row) for rowid, row in rows}


def recorded(connection: sqlite3.Connection, name: str) -> set[str]:
    listed = connection.execute("select digest from shipped_row where table_name = ?", [name])
    return {each for (each,) in listed}


def own_objects(connection: sqlite3.Connection) -> list[SchemaObject]:
    names = recorded(connection, "sqlite_master")
    return [each for each in objects(connection) if digest({"name": each[1].lower()}) not in names]


def content_digest(connection: sqlite3.Connection, kind: str, name: str, sql: str) -> str:
    """Of a view's formula, a stored result's columns, or any other table's rows."""
    if kind == "view":
        return digest({"sql": sql})
    if name.startswith("stored_"):
        return digest({"columns": column_names(connection, name)})
    return digest({"rows": connection.execute(f"select * from {identifier(name)}").fetchall()})


def released_digests(version: object) -> dict[str, str]:
    """What content_digest gave in an earlier release; nothing for an unknown one."""
    files = {path.stem: path for path in Path(__file__).with_name("digests").glob("*.csv")}
    if version not in files:
        return {}
    with files[version].open(encoding="utf-8") as file:
        return {row["name"]: row["digest"] for row in csv.DictReader(file)}


def edited(connection: sqlite3.Connection) -> list[SchemaObject]:
    """The release's views, sources and stored results that are no longer as it made them."""
    listed = connection.execute(
        "select * from shipped_row where table_name like ?", [f"{_CONTENT}%"]
    )
    released = {name.removeprefix(_CONTENT): each for name, each, *_ in listed}
    released = released or released_digests("1.0.0")  # That release did not record them.
    own = own_objects(connection)
    return [
        each
        for each in objects(connection)
        if each[1] in released
        and each not in own
        and released[each[1]] != content_digest(connection, each[0], each[1], each[3])
    ]


def record_shipped(engine: SqliteEngine) -> None:
    connection, held = engine.connection, objects(engine.connection)
    shipped = [(t.name, each) for t in tables_of("input") for each in rows_by_digest(connection, t)]
    names = sorted({"shipped_row", *(name.lower() for _, name, _, _ in held)})
    shipped += [("sqlite_master", digest({"name": name})) for name in names]
    sources = {table.name for table in tables_of("source")}
    sources |= {table.name for table in tables_of("built") if "rows" in table.spec}
    shipped += [
        (f"{_CONTENT}{name}", content_digest(connection, kind, name, sql))
        for kind, name, _, sql in held
        if kind == "view" or name in sources or (kind == "table" and name.startswith("stored_"))
    ]
    engine.load("shipped_row", pl.DataFrame(shipped, ["table_name", "digest"], orient="row"))
