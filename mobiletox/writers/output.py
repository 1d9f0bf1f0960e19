"""Chooses the writer for an output."""

import errno
import os
import shutil
from pathlib import Path
from typing import TextIO

from mobiletox.errors import InputError, Message
from mobiletox.log import Log
from mobiletox.model.sql_text import literal
from mobiletox.sqlite_files import SIGNATURE
from mobiletox.writers.result import Result
from mobiletox.writers.safety import check_destination
from mobiletox.writers.sqlite import refuse_unless_own_result, write_sqlite
from mobiletox.writers.text import write_csv

Output = str | os.PathLike[str] | TextIO | None

FORMATS = (".csv", ".parquet", ".xlsx", ".db")


def check_output(path: Path, any_text: bool) -> None:
    """Refuse before the work what would be refused after it."""
    if path.suffix.lower() not in FORMATS and not any_text:
        raise InputError(Message("unknown_extension", file=path, extensions=FORMATS))
    check_destination(path)
    check_replaceable(path)


def check_replaceable(path: Path) -> None:
    """A database or workbook may hold more than the one table that would take its place."""
    if not path.is_file() or not path.stat().st_size:
        return
    with path.open("rb") as file:
        start = file.read(16)
    if path.suffix.lower() == ".db" or start.startswith(SIGNATURE) or start[8:12] == b"DUCK":
        refuse_unless_own_result(path)
    elif start.startswith(b"PK"):
        from mobiletox.writers.workbook import refuse_other_sheets

        refuse_other_sheets(path)


def write_parquet(result: Result, path: Path) -> int:
    copy = f"copy ({result.headed_sql}) to {literal(path)} (format parquet, use_tmp_file false)"
    return int(result.engine.value(copy))


def write_file(result: Result, path: Path, suffix: str, log: Log, scratch: Path) -> int:
    """Write in the format of the suffix, and return the number of rows."""
    match suffix.lower():
        case ".parquet":
            return write_parquet(result, path)
        case ".db":
            return write_sqlite(result, path, log)
        case ".xlsx":
            from mobiletox.writers.workbook import write_workbook

            return write_workbook(result, path, log, scratch)
        case _:
            return write_csv(result, path)


def write_stream(result: Result, stream: TextIO, scratch: Path) -> int:
    if stream.isatty() and result.form == "table":
        from mobiletox.writers.terminal import print_table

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
