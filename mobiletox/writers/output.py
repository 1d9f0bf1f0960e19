"""Chooses the writer for an output."""

import errno
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from mobiletox.errors import InputError, Message
from mobiletox.log import Log
from mobiletox.model.sql_text import literal
from mobiletox.sqlite_files import SIGNATURE
from mobiletox.writers.about import (
    PARQUET_KEY,
    About,
    parquet_record,
    path_beside,
    provenance,
    seal_parquet,
    write_beside,
)
from mobiletox.writers.result import Result
from mobiletox.writers.safety import check_destination, replacing
from mobiletox.writers.sqlite import refuse_unless_own_result, write_sqlite
from mobiletox.writers.text import write_csv

Output = str | os.PathLike[str] | TextIO | None

_WITH_RECORD = (".parquet", ".xlsx", ".db")
FORMATS = (".csv", *_WITH_RECORD)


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


def has_record(path: Path, asked: bool) -> bool:
    """An earlier record beside a text file is renewed, as it would vouch for other rows."""
    return asked or path.suffix.lower() in _WITH_RECORD or path_beside(path).is_file()


def write_parquet(result: Result, path: Path, about: About | None = None) -> int:
    options = "format parquet, use_tmp_file false"
    if about:
        options += f", kv_metadata {{{PARQUET_KEY}: {literal(parquet_record(about))}}}"
    written = int(result.engine.value(f"copy ({result.headed_sql}) to {literal(path)} ({options})"))
    if about:
        seal_parquet(path)
    return written


def write_file(result: Result, draft: Path, path: Path, log: Log) -> int:
    """Write the draft in the format of the path's suffix, and return the number of rows."""
    match path.suffix.lower():
        case ".parquet":
            return write_parquet(result, draft, provenance(log, path))
        case ".db":
            return write_sqlite(result, draft, provenance(log, path))
        case ".xlsx":
            from mobiletox.writers.workbook import write_workbook

            return write_workbook(result, draft, provenance(log, path), log.scratch)
    return write_csv(result, draft)


@contextmanager
def record_beside(path: Path, log: Log) -> Iterator[Callable[[Path], None]]:
    """Yields what writes a text file's record. That takes its place after the file has."""
    if not log.hashes_inputs or path.suffix.lower() in _WITH_RECORD:
        yield lambda _: None
        return
    check_destination(path_beside(path), log.paths)
    with replacing(path_beside(path), check_replaceable) as record:
        yield lambda draft: write_beside(record, provenance(log, path), draft)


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
