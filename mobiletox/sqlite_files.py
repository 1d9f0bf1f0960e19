"""Looks into a SQLite file without changing it."""

import sqlite3
from contextlib import closing
from pathlib import Path

from mobiletox.errors import InputError, Message

SIGNATURE = b"SQLite format 3"
# An older one cannot parse "as materialized", and so opens no file that has the views.
LOWEST_SQLITE = (3, 35)
SQL_TYPES = {"text": "text", "integer": "integer", "number": "double"}


def require_sqlite() -> None:
    if sqlite3.sqlite_version_info < LOWEST_SQLITE:
        lowest = ".".join(map(str, LOWEST_SQLITE))
        raise InputError(Message("sqlite_too_old", found=sqlite3.sqlite_version, lowest=lowest))


def open_read_only(path: Path) -> sqlite3.Connection:
    address = path.resolve().as_uri()
    if not address.startswith("file:///"):
        # SQLite takes a Windows network share only as a path, not as a host.
        address = address.replace("file://", "file:////", 1)
    # Opened with mode=ro, SQLite could not roll back what a killed program left half written.
    connection = sqlite3.connect(f"{address}?mode=rw", uri=True)
    connection.execute("pragma query_only = on")
    return connection


def table_names(path: Path) -> set[str]:
    """The tables of a SQLite file; none for a file of any other kind."""
    if not path.is_file():
        return set()
    with path.open("rb") as file:
        if file.read(len(SIGNATURE)) != SIGNATURE:
            return set()
    try:
        with closing(open_read_only(path)) as connection:
            found = connection.execute("select name from sqlite_master where type = 'table'")
            return {name for (name,) in found}
    except sqlite3.Error as error:
        require_sqlite()
        raise InputError(Message("unreadable_database", file=path, reason=error)) from None
