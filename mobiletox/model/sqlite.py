"""The SQLite engine, which builds the database and checks the formulas a second time."""

import math
import sqlite3
import textwrap
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import polars as pl
import sqlite_utils

from mobiletox.errors import Message, MobiletoxNote
from mobiletox.model.contracts import Column, Table, tables
from mobiletox.model.engine import Engine
from mobiletox.model.sources import allowed_values
from mobiletox.model.sql_text import identifier, literal
from mobiletox.sqlite_files import SQL_TYPES, require_sqlite

_PYTHON_TYPES = {"text": str, "integer": int, "number": float}


def ensure_exp(connection: sqlite3.Connection) -> None:
    """Some builds of SQLite have no math functions."""
    try:
        connection.execute("select exp(0)")
    except sqlite3.OperationalError:
        connection.create_function(
            "exp", 1, lambda power: None if power is None else math.exp(power), deterministic=True
        )
        warnings.warn(MobiletoxNote(Message("sqlite_lacks_exp")), stacklevel=1)


def wrapped(sql: str) -> str:
    return "\n        ".join(textwrap.wrap(sql, 90, break_long_words=False, break_on_hyphens=False))


def column_sql(column: Column) -> str:
    name = identifier(column.name)
    parts = [name, SQL_TYPES[column.type]]
    if not column.optional:
        parts.append("not null")
    if column.type != "text":
        whole = f" and {name} = cast({name} as integer)" if column.type == "integer" else ""
        parts.append(f"check ({column.range_of(name)}{whole})")
    # Most SQLite clients leave foreign keys unchecked, so tables that users edit list their codes.
    if codes := allowed_values(column):
        parts.append(f"check ({name} in ({wrapped(', '.join(map(literal, codes)))}))")
    if column.references:
        parts.append(f"references {column.references} ({tables()[column.references].key[0]})")
    return " ".join(parts)


def _editable_table_sql(table: Table) -> str:
    """Users' own clients must refuse a bad row, and sqlite-utils writes no CHECK constraints."""
    lines = [column_sql(column) for column in table.columns.values()]
    if table.key:
        has_empty = any(table.columns[name].optional for name in table.key)
        lines.append(f"{'unique' if has_empty else 'primary key'} ({', '.join(table.key)})")
    lines += [
        f"constraint {identifier(f'{rule.column}: {rule.allowed}')}\n"
        f"        check ({wrapped(rule.holds)})"
        for rule in table.rules
    ]
    return f"create table {table.name} (\n    " + ",\n    ".join(lines) + "\n)"


class SqliteEngine(Engine):
    name = "sqlite"

    def __init__(self, path: Path | None = None, stores_steps: bool = False) -> None:
        super().__init__(stores_steps)
        require_sqlite()
        self._is_file = path is not None
        self.connection = sqlite3.connect(path or ":memory:")
        self.database = sqlite_utils.Database(self.connection, execute_plugins=False)
        ensure_exp(self.connection)

    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        return self.connection.execute(sql, parameters)

    def _create_declared(self, table: Table) -> None:
        columns = table.columns.values()
        links = [
            (each.name, each.references, tables()[each.references].key[0])
            for each in columns
            if each.references and self._is_file
        ]
        for _, other, _ in links:
            self.prepare(f"from {other}")
        is_primary = table.key and not any(table.columns[name].optional for name in table.key)
        created = self.database.create_table(
            table.name,
            {each.name: _PYTHON_TYPES[each.type] for each in columns},
            pk=table.key if is_primary else None,
            foreign_keys=links,
            not_null=[each.name for each in columns if not each.optional],
        )
        if "rows" in table.spec:
            self._drop_rowid(table.name)
        if table.key and not is_primary:
            created.create_index(table.key, unique=True)
        for index in table.spec.get("indexes", []):
            created.create_index(index)

    def _drop_rowid(self, name: str) -> None:
        """A long table is half the size in its key's order. sqlite-utils has no option for that."""
        schema = self.database.table(name).schema
        self.connection.execute(f"drop table {name}")
        self.connection.execute(f"{schema} without rowid")

    def _create(self, name: str, frame: pl.DataFrame) -> None:
        if name not in tables():
            self.database.create_table(name, frame.schema.to_python())
        elif tables()[name].kind == "input":
            self.connection.execute(_editable_table_sql(tables()[name]))
        else:
            self._create_declared(tables()[name])
        marks = ", ".join("?" * frame.width)
        self.connection.executemany(f"insert into {name} values ({marks})", frame.iter_rows())
        self.connection.commit()

    def _fetch(self, sql: str, parameters: Sequence[object]) -> pl.DataFrame:
        return cursor_frame(self.connection.execute(sql, parameters))

    def close(self) -> None:
        self.connection.close()


def cursor_frame(
    cursor: sqlite3.Cursor, types: dict[str, pl.DataType] | None = None
) -> pl.DataFrame:
    names = types or [column[0] for column in cursor.description]
    return pl.DataFrame(cursor.fetchall(), names, orient="row", infer_schema_length=None)
