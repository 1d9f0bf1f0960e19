"""Chooses the writer for an output."""

import errno
import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import TextIO

from mobiletox.errors import InputError
from mobiletox.log import Log
from mobiletox.model.views import identifier, literal
from mobiletox.release import FORMAT_VERSION
from mobiletox.sqlite_files import SQL_TYPES, table_names
from mobiletox.writers.result import Result, provenance
from mobiletox.writers.safety import check_destination
from mobiletox.writers.text import print_table, write_csv

Output = str | os.PathLike[str] | TextIO | None

FORMATS = (".csv", ".parquet", ".xlsx", ".db")


def check_output(path: Path, any_text: bool) -> None:
    """Refuse before the work what would be refused after it."""
    if path.suffix.lower() not in FORMATS and not any_text:
        raise InputError(f"{path}: the extension picks the format; allowed: {', '.join(FORMATS)}")
    check_destination(path)
    if table_names(path) - {"result", "about"}:
        raise InputError(
            f"{path}: is a database that holds more than a result; choose another name"
        )


def write_parquet(result: Result, path: Path) -> int:
    copy = f"copy ({result.sql}) to {literal(path)} (format parquet, use_tmp_file false)"
    return int(result.engine.value(copy))


def _write_sqlite(result: Result, path: Path, log: Log) -> int:
    kinds = result.kinds()
    columns = ", ".join(f"{identifier(name)} {SQL_TYPES[kind]}" for name, kind in kinds.items())
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("pragma journal_mode = off")
        connection.execute(f"pragma user_version = {FORMAT_VERSION}")
        connection.execute(f"create table result ({columns})")
        connection.execute("create table about (item text, value text)")
        connection.executemany("insert into about values (?, ?)", provenance(log))
        insert = f"insert into result values ({', '.join('?' * len(kinds))})"
        return connection.executemany(insert, result.rows()).rowcount


def write_file(result: Result, path: Path, suffix: str, log: Log, scratch: Path) -> int:
    """Write in the format of the suffix, and return the number of rows."""
    match suffix.lower():
        case ".parquet":
            return write_parquet(result, path)
        case ".db":
            return _write_sqlite(result, path, log)
        case ".xlsx":
            from mobiletox.writers.workbook import write_workbook

            return write_workbook(result, path, log, scratch)
        case _:
            return write_csv(result, path)


def write_stream(result: Result, stream: TextIO, scratch: Path) -> int:
    if stream.isatty() and result.form == "table":
        return print_table(result, stream)
    # Through a file, so that a failure leaves nothing in the pipe.
    rows = write_csv(result, scratch / "result.csv")
    with (scratch / "result.csv").open(encoding="utf-8", newline="") as file:
        try:
            shutil.copyfileobj(file, stream)
            stream.flush()
        except OSError as error:
            # This is how Windows reports a closed pipe.
            raise BrokenPipeError() if error.errno == errno.EINVAL else error from None
    return rows
