"""What every command shares: an engine, a scratch folder, a log and one way out."""

import errno
import os
import re
import sqlite3
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypedDict, Unpack

import duckdb
import polars as pl

from mobiletox.errors import InputError, MobiletoxWarning, count, show
from mobiletox.formats.format import KINDS
from mobiletox.formats.registry import read_as
from mobiletox.log import File, Log
from mobiletox.model import checking
from mobiletox.model.contracts import Table, tables
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import allowed_values, source
from mobiletox.pipeline.progress import Progress
from mobiletox.pipeline.results import check_frame, guarded_sql, reporting_breaks, widened
from mobiletox.tables.layout import Unknown
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import MAX_PROBLEMS, Reading
from mobiletox.writers.output import (
    Output,
    check_output,
    check_replaceable,
    write_file,
    write_stream,
)
from mobiletox.writers.result import Form, Result
from mobiletox.writers.safety import check_destination, replacing

DEFAULT_MEMORY_LIMIT = "1200MB"
# Sorting a larger result would cost more than computing it.
MAX_SORTED_ROWS = 5_000_000
_NO_ROOM = "no space left|not enough space|disk (is full|quota|i/o)|file too large|max_temp_dir"
_collected: ContextVar[list[str] | None] = ContextVar("warnings", default=None)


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
    progress: Progress
    output: Output

    def warn_suspected(self, erratum: str) -> None:
        row = source("erratum").row(by_predicate=pl.col("erratum") == erratum, named=True)
        self.log.warn(
            f"this result rests on {row['report'].upper()} {row['location']}, suspected of an "
            f"error (erratum {erratum}): {row['evidence']}"
        )

    def read(
        self,
        kind: str,
        given: Source,
        unknown: Unknown = "report",
        strict: bool = True,
        **beside: Any,
    ) -> Reading:
        """An input of this kind, in any format that holds one."""
        grid = read_as(kind, given, self.engine, self.log, **beside)
        return Reading(grid, KINDS[kind].table, self.log, unknown, strict)

    def refuse_rows(self, reading: Reading, rule: str) -> None:
        """Raise with the first rows of a view in validation/rules/."""
        query = f"select row_id, column_name, value, allowed from {rule} order by all"
        reading.refuse_all(self.engine.rows(f"{query} limit {MAX_PROBLEMS}"))
        reading.finish()

    def warn_of_doubts(self, file: object, rule: str, noun: str = "row") -> None:
        """Sum up a view of validation/rules/ whose rows are a doubt, a count and an example."""
        query = f"select doubt, sum(row_count), min(example) from {rule} group by 1 order by 1"
        for doubt, number, example in self.engine.rows(query):
            if number:
                such_as = "" if example is None else f", such as {example}"
                self.log.warn(f"{file}: {doubt} ({count(number, noun)}{such_as})")

    def checked(self, sql: str, contract: str) -> pl.DataFrame:
        """A query's rows, once Pandera has passed them."""
        table = tables()[contract]
        return check_frame(self.engine.frame(widened(self.engine, sql, table)), table)

    def deliver(
        self,
        rows: str | pl.DataFrame,
        contract: str | Table,
        *,
        headings: Mapping[str, str] | None = None,
        form: Form = "table",
        size: int = 0,
        ordered: bool = True,
    ) -> pl.DataFrame:
        """Check a query's rows, or a frame, and send them to the job's output.

        `size` is a number of rows that the result has at least. Up to Pandera's share it is held
        whole; past it, the contract runs inside the query.
        """
        table = tables()[contract] if isinstance(contract, str) else contract
        # Without this setting DuckDB writes even sorted rows as its threads finish them.
        self.engine.execute(f"set preserve_insertion_order = {ordered}")
        if isinstance(rows, str):
            rows = widened(self.engine, rows, table)
            if self.output is None or size <= checking.PANDERA_ROWS:
                rows = self.engine.frame(rows).cast({pl.Enum: pl.String, pl.Categorical: pl.String})
            else:
                rows = guarded_sql(self.engine, rows, table)
        if not isinstance(rows, str):
            check_frame(rows, table)
            if self.output is None:
                return rows.rename(dict(headings or {}), strict=False)
        codes = tuple(name for name, column in table.columns.items() if allowed_values(column))
        with reporting_breaks(table):
            written = self._write(
                Result(self.engine, rows, form, codes, headings or {}), self.output
            )
        return pl.DataFrame({"rows_written": [written]})

    def _write(self, result: Result, output: Any) -> int:
        self.progress.step = "writing"
        if not isinstance(output, str | os.PathLike):
            if output.isatty():
                self.progress.stop()
            return write_stream(result, output, self.log.scratch)
        path = Path(output).expanduser()
        check_destination(path, self.log.paths)
        with replacing(path, check_replaceable) as draft:
            self.progress.watch(draft)
            return write_file(result, draft, path.suffix, self.log, self.log.scratch)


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
    **settings: Unpack[Settings],
) -> Iterator[Job]:
    """Warnings are issued when the job ends, or go to the list of `collecting_warnings`."""
    if unknown := set(settings) - set(Settings.__annotations__):
        raise TypeError(f"{command}() got an unexpected keyword argument {unknown.pop()!r}")
    output, threads = settings.get("output"), settings.get("threads")
    memory_limit = settings.get("memory_limit") or DEFAULT_MEMORY_LIMIT
    _check(threads, memory_limit)
    if isinstance(output, str | os.PathLike):
        check_output(Path(output).expanduser(), any_text)
    plain = (str, int, float, list, tuple, range, os.PathLike, File)
    given = {
        name: value if isinstance(value, plain) else "a frame"
        for name, value in options.items()
        if value is not None and value is not False and name != "settings"
    }
    with (
        plain_failures(),
        tempfile.TemporaryDirectory(prefix="mobiletox-", ignore_cleanup_errors=True) as scratch,
        DuckEngine(threads, memory_limit, Path(scratch) / "spill") as engine,
    ):
        log, progress = Log(command, given, Path(scratch)), Progress(_collected.get() is None)
        try:
            yield Job(engine, log, progress, output)
        finally:
            progress.stop()
    if (collected := _collected.get()) is not None:
        collected += log.warnings
    else:
        for message in log.warnings:
            warnings.warn(message, MobiletoxWarning, stacklevel=4)


@contextmanager
def collecting_warnings() -> Iterator[list[str]]:
    """For a server, whose threads cannot share Python's one filter of warnings."""
    messages: list[str] = []
    token = _collected.set(messages)
    try:
        yield messages
    finally:
        _collected.reset(token)
