"""The database for other tools: its tables alone, and a script that makes it in DuckDB."""

import sqlite3
from contextlib import closing
from pathlib import Path

from mobiletox.database.shipped import objects
from mobiletox.model.contracts import Column, Table, tables_of
from mobiletox.model.sources import allowed_values
from mobiletox.model.sql_text import identifier, literal
from mobiletox.model.sqlite import wrapped
from mobiletox.model.views import spelled_for, upstream, views
from mobiletox.release import VERSION

DUCKDB_TYPES = {"text": "varchar", "integer": "bigint", "number": "double"}
# Without triggers no stored result is known to hold, and no example can step aside.
_EMPTY_IN_DUCKDB = ("unchanged_fuel", "hydrocarbons")


def write_tables_only(connection: sqlite3.Connection, path: Path) -> None:
    """A file that SQLite opens from 3.26. It parses every view and trigger on opening."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as copy:
        connection.backup(copy)
        for kind, name, _, _ in objects(copy):
            if kind in ("view", "trigger"):
                copy.execute(f"drop {kind} if exists {identifier(name)}")
        copy.execute("vacuum into ?", [str(path)])


def _column(table: Table, column: Column) -> str:
    name = identifier(column.name)
    parts = [name, DUCKDB_TYPES[column.type]]
    if table.kind != "input":
        return " ".join(parts)
    if table.key == [column.name] == ["row_id"]:
        return f"{name} bigint primary key default nextval('{table.name}_row_id')"
    if not column.optional:
        parts.append("not null")
    if column.type != "text":
        parts.append(f"check ({column.range_of(name)})")
    if codes := allowed_values(column):
        parts.append(f"check ({name} in ({wrapped(', '.join(map(literal, codes)))}))")
    return " ".join(parts)


def _table(table: Table, rows: int) -> str:
    lines = [_column(table, column) for column in table.columns.values()]
    statements = []
    if table.kind == "input":
        lines += [f"check ({wrapped(rule.holds)})" for rule in table.rules]
        if table.key == ["row_id"]:
            statements.append(f"create sequence {table.name}_row_id start {rows + 1};")
        elif table.key:
            lines.append(f"unique ({', '.join(table.key)})")
    statements.append(f"create table {table.name} (\n    " + ",\n    ".join(lines) + "\n);")
    if rows:
        statements.append(f"insert into {table.name} select * from 'parquet/{table.name}.parquet';")
    return "\n".join(statements)


def duckdb_script(row_counts: dict[str, int]) -> str:
    """`row_counts` has the tables that the export holds as Parquet."""
    filled = {name: rows for name, rows in row_counts.items() if name not in _EMPTY_IN_DUCKDB}
    parts = [f"-- Every table and view of mobiletox {VERSION}. Run it in DuckDB from this folder."]
    parts += [_table(t, filled.get(t.name, 0)) for t in tables_of("source", "input", "built")]
    in_order = upstream(" ".join(f"from {name}" for name in views()))
    parts += [
        f"create view {name} as\n{spelled_for('duckdb', views()[name].sql)}\n;"
        for name in in_order
        if name in views()
    ]
    return "\n\n".join(parts) + "\n"
