"""A result as a SQLite file, and whether a file is still just such a result."""

import sqlite3
from contextlib import closing
from itertools import chain
from pathlib import Path

from mobiletox.errors import InputError, Message
from mobiletox.model.sql_text import identifier
from mobiletox.release import FORMAT_VERSION
from mobiletox.sqlite_files import SQL_TYPES, table_names
from mobiletox.writers.about import RESULT_HASH, About, RowHash
from mobiletox.writers.result import Result

# SQLite's header holds its journal mode and counts the transactions that changed the file.
# write_sqlite makes four in every release, so any other count means that someone else wrote too.
_UNTOUCHED = {18: b"\1\1", 24: b"\0\0\0\4"}


def sqlite_hash(connection: sqlite3.Connection) -> str:
    """Of the result's headings and rows, and of the rest of its record."""
    rows = connection.execute("select * from result order by _rowid_")
    header = [column[0] for column in rows.description]
    about = connection.execute("select item, value from about where item <> ?", [RESULT_HASH])
    return str(RowHash(chain([header], rows, about)))


def write_sqlite(result: Result, path: Path, about: About) -> int:
    typed = zip(result.header, result.kinds.values(), strict=True)
    columns = ", ".join(f"{identifier(name)} {SQL_TYPES[kind]}" for name, kind in typed)
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("pragma journal_mode = off")
        connection.execute(f"pragma user_version = {FORMAT_VERSION}")
        connection.execute(f"create table result ({columns})")
        connection.execute("create table about (item text, value text)")
        connection.executemany("insert into about values (?, ?)", about)
        insert = f"insert into result values ({', '.join('?' * len(result.kinds))})"
        written = connection.executemany(insert, result.rows()).rowcount
        connection.execute(
            "insert into about values (?, ?)", [RESULT_HASH, sqlite_hash(connection)]
        )
        return written


def refuse_unless_own_result(path: Path) -> None:
    with path.open("rb") as file:
        header = file.read(100)
    untouched = all(header.startswith(value, place) for place, value in _UNTOUCHED.items())
    if untouched and table_names(path) == {"result", "about"}:
        with closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as connection:
            try:
                connection.execute("begin exclusive")
            except sqlite3.OperationalError:
                raise InputError(Message("result_in_use", file=path)) from None
            if any("formulas_sha256" in row for row in connection.execute("select * from about")):
                return
    raise InputError(Message("more_than_a_result", file=path))
