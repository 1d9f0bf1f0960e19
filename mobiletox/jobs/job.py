"""What every command shares: an engine, a scratch folder, a log and one way out."""

import errno
import os
import re
import sqlite3
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypedDict, Unpack

import duckdb
import polars as pl

from mobiletox.errors import InputError, MobiletoxWarning, show
from mobiletox.jobs.progress import Progress
from mobiletox.log import Log
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import source
from mobiletox.writers.output import Output, check_output, write_file, write_stream
from mobiletox.writers.result import Result
from mobiletox.writers.safety import check_destination, replacing

DEFAULT_MEMORY_LIMIT = "2GB"
# Sorting a larger result would cost more than computing it.
MAX_SORTED_ROWS = 5_000_000
_NO_ROOM = "no space left|not enough space|disk (is full|quota|i/o)|file too large|max_temp_dir"


class Settings(TypedDict, total=False):
    """Keywords that every command's function takes.

    With `output`, a path or an open text file, the result is written there and never held in
    memory; the function then returns one row that gives the number of rows written.
    """

    output: Output
    threads: int | None
    memory_limit: str | None


@dataclass
class Job:
    engine: DuckEngine
    log: Log
    scratch: Path
    progress: Progress
    output: Output

    def warn_suspected(self, erratum: str) -> None:
        row = source("erratum").row(by_predicate=pl.col("erratum") == erratum, named=True)
        self.log.warn(
            f"this result rests on {row['report'].upper()} {row['location']}, suspected of an "
            f"error (erratum {erratum}): {row['evidence']}"
        )

    def deliver(
        self,
        rows: str | pl.DataFrame,
        form: Literal["table", "records", "lines"] = "table",
        codes: tuple[str, ...] = (),
        ordered: bool = True,
    ) -> pl.DataFrame:
        """Send a query's rows, or a frame, to the job's output."""
        # Without this setting DuckDB writes even sorted rows as its threads finish them.
        self.engine.execute(f"set preserve_insertion_order = {ordered}")
        if self.output is None:
            return self.engine.frame(rows) if isinstance(rows, str) else rows
        if not isinstance(rows, str):
            self.engine.load("delivery", rows)
            rows = "select * from delivery order by rowid"
        result = Result(self.engine, rows, form, codes)
        self.progress.step = "writing"
        if isinstance(self.output, str | os.PathLike):
            path = Path(self.output).expanduser()
            check_destination(path, self.log.inputs)
            with replacing(path) as draft:
                self.progress.watch(draft)
                written = write_file(result, draft, path.suffix, self.log, self.scratch)
        else:
            if self.output.isatty():
                self.progress.stop()
            written = write_stream(result, self.output, self.scratch)
        return pl.DataFrame({"rows_written": [written]})


def _check(threads: int | None, memory_limit: str) -> None:
    if threads is not None and not 1 <= threads <= 1024:
        raise InputError(f"--threads: found {threads}; allowed: a whole number from 1 to 1024")
    if not re.fullmatch(r"(?i)(?!0*\.?0*\s*[a-z])\d{1,6}(\.\d+)?\s*[MGT]i?B", memory_limit):
        raise InputError(
            f"--memory-limit: found {show(memory_limit)}; allowed: such as 500MB or 2GB"
        )


@contextmanager
def plain_failures() -> Iterator[None]:
    """Say in plain words that the disk or the memory ran out, whichever library noticed."""
    try:
        yield
    except (OSError, duckdb.Error, sqlite3.Error, pl.exceptions.PolarsError) as error:
        text = str(error).lower()
        if re.search(_NO_ROOM, text):
            raise OSError(
                errno.ENOSPC,
                "the disk is full or takes no more, so nothing was written. Free space for the "
                f"output and in {tempfile.gettempdir()} (TMPDIR names another temporary folder)",
            ) from None
        if isinstance(error, duckdb.OutOfMemoryException):
            raise InputError("out of memory; raise --memory-limit or lower --threads") from None
        if isinstance(error, duckdb.IOException):
            raise OSError(errno.EIO, str(error)) from None
        raise


@contextmanager
def start_job(
    command: str,
    options: Mapping[str, object],
    any_text: bool = False,
    log: Log | None = None,
    **settings: Unpack[Settings],
) -> Iterator[Job]:
    """Warnings are issued when the job ends, unless the caller brings its own `log`."""
    if unknown := set(settings) - set(Settings.__annotations__):
        raise TypeError(f"{command}() got an unexpected keyword argument {unknown.pop()!r}")
    output, threads = settings.get("output"), settings.get("threads")
    memory_limit = settings.get("memory_limit") or DEFAULT_MEMORY_LIMIT
    _check(threads, memory_limit)
    if isinstance(output, str | os.PathLike):
        check_output(Path(output).expanduser(), any_text)
    plain = (str, int, float, list, tuple, os.PathLike)
    given = {
        n: v if isinstance(v, plain) else "a frame" for n, v in options.items() if v is not None
    }
    record = log or Log(command, given)
    with (
        plain_failures(),
        tempfile.TemporaryDirectory(prefix="mobiletox-", ignore_cleanup_errors=True) as scratch,
        DuckEngine(threads, memory_limit, Path(scratch) / "spill") as engine,
    ):
        progress = Progress()
        try:
            yield Job(engine, record, Path(scratch), progress, output)
        finally:
            progress.stop()
    for message in [] if log else record.warnings:
        warnings.warn(message, MobiletoxWarning, stacklevel=4)
