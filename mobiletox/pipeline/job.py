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
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypedDict, Unpack

import duckdb
import polars as pl

from mobiletox.errors import InputError, Message, MobiletoxNote, MobiletoxWarning
from mobiletox.formats.format import KINDS
from mobiletox.formats.registry import read_as
from mobiletox.log import File, Log
from mobiletox.messages import notes_first
from mobiletox.model import checking
from mobiletox.model.contracts import Table, tables
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import allowed_values, source
from mobiletox.model.spare import borrowed_engine
from mobiletox.pipeline.progress import Progress
from mobiletox.pipeline.results import check_frame, held_rows, reporting_breaks, streamed_rows
from mobiletox.pipeline.scratch import note_draft, scratch_folder
from mobiletox.tables.layout import Unknown
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import MAX_PROBLEMS, Reading
from mobiletox.writers.output import (
    Output,
    check_output,
    check_replaceable,
    has_record,
    record_beside,
    write_file,
    write_stream,
)
from mobiletox.writers.result import Form, Result
from mobiletox.writers.safety import check_destination, replacing

DEFAULT_MEMORY_LIMIT = "1200MB"
# Sorting a larger result would cost more than computing it.
MAX_SORTED_ROWS = 6_000_000
_NO_ROOM = "no space left|not enough space|disk (is full|quota|i/o)|file too large|max_temp_dir"
_DUCKDB_CTRL_C = "Query interrupted"
_collected: ContextVar[list[Message] | None] = ContextVar("warnings", default=None)


class Settings(TypedDict, total=False):
    """Keywords that every command's function takes.

    With `output`, a path or an open text file, the result is written there and never held in
    memory; the function then returns one row that gives the number of rows written. With `about`,
    a text file gets the record that other formats hold, in a file beside it. With `quiet`,
    notes are only recorded.
    """

    output: Output
    about: bool
    quiet: bool
    threads: int | None
    memory_limit: str | None


class Selection(NamedTuple):
    """A command's last select, with the arguments of Job.deliver."""

    rows: str
    contract: str
    size: int = 0
    order: str | None = None
    headings: Mapping[str, str] | None = None
    form: Form = "table"


class RowEngine(Protocol):
    """What holds an input's rows: a job's own engine, or a Spark cluster."""

    def store(self, name: str, sql: str) -> None: ...

    def rows(self, sql: str) -> list[Any]: ...


@dataclass
class Job:
    engine: DuckEngine
    log: Log
    progress: Progress
    output: Output
    memory_limit: str = DEFAULT_MEMORY_LIMIT
    threads: int | None = None
    # What a workbook shows beside the result; see Result.
    compared_fuels: pl.DataFrame | None = None
    template_of: Table | None = None
    # The name of a table of fuels that has no column for any oxygenate.
    file_without_oxygenates: str | None = None

    def warn_suspected(self, erratum: str) -> None:
        row = source("erratum").row(by_predicate=pl.col("erratum") == erratum, named=True)
        self.log.say(
            Message(
                "suspected_erratum",
                report=row["report"].upper(),
                location=row["location"],
                erratum=erratum,
                evidence=row["evidence"],
            )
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

    def refuse_rows(self, reading: Reading, rule: str, engine: RowEngine | None = None) -> None:
        """Raise with the first rows of a view in validation/rules/."""
        problems = f"""
            select row_id, column_name, value, allowed, count(*) from {rule}
            group by all order by all limit {MAX_PROBLEMS}
        """
        for row_id, column, value, allowed, rows in (engine or self.engine).rows(problems):
            reading.refuse_counted(row_id, column, value, Message(rule, allowed=allowed), rows)
        reading.finish()

    def refuse_doubts(self, file: object, rule: str, noun: str = "row") -> None:
        """Refuse the first kind in a view of validation/rules/ of doubts, counts and examples."""
        doubts = f"select doubt, sum(row_count), min(example) from {rule} group by all order by 1"
        for doubt, number, example in self.engine.rows(doubts):
            figures = {"doubt": doubt, "number": number, "noun": noun, "example": example}
            raise InputError(Message("implausible", file=file, **figures))

    def checked(self, sql: str, contract: str) -> pl.DataFrame:
        """A query's rows, once Pandera has passed them."""
        table = tables()[contract]
        return check_frame(held_rows(self.engine, sql, table), table)

    def deliver(
        self,
        rows: str | pl.DataFrame,
        contract: str | Table,
        size: int = 0,
        order: str | None = None,
        headings: Mapping[str, str] | None = None,
        form: Form = "table",
    ) -> pl.DataFrame:
        """Check a query's rows, or a frame, and send them to the job's output.

        `size` is a number of rows that the result has at least. Up to Pandera's share it is held
        whole; past it, the contract runs inside the query. A query is sorted by `order` unless
        it is very long.
        """
        table = tables()[contract] if isinstance(contract, str) else contract
        is_ordered = order is None or size <= MAX_SORTED_ROWS
        if isinstance(rows, str):
            if order and is_ordered:
                rows += f"\norder by {order}"
            self.engine.prepare(rows)
            # Without this setting DuckDB writes even sorted rows as its threads finish them.
            self.engine.execute(f"set preserve_insertion_order = {is_ordered}")
            is_held = self.output is None or size <= checking.PANDERA_ROWS
            rows = (held_rows if is_held else streamed_rows)(self.engine, rows, table)
        if not isinstance(rows, str):
            check_frame(rows, table)
            if self.output is None:
                return rows.rename(dict(headings or {}), strict=False)
        codes = tuple(name for name, column in table.columns.items() if allowed_values(column))
        result = Result(
            self.engine, rows, form, codes, headings or {}, self.compared_fuels, self.template_of
        )
        with reporting_breaks(table):
            written = self._write(result, self.output)
        return pl.DataFrame({"rows_written": [written]})

    def _write(self, result: Result, output: Any) -> int:
        self.progress.step = "writing"
        if not isinstance(output, str | os.PathLike):
            if output.isatty():
                self.progress.stop()
            return write_stream(result, output, self.log.scratch)
        path = Path(output).expanduser()
        check_destination(path, self.log.paths)
        with record_beside(path, self.log) as record, replacing(path, check_replaceable) as draft:
            note_draft(self.log.scratch, draft)
            self.progress.watch(draft)
            written = write_file(result, draft, path, self.log)
            record(draft)
        return written


def _check(threads: int | None, memory_limit: str) -> None:
    if threads is not None and not 1 <= threads <= 1024:
        raise InputError(Message("bad_threads", value=threads))
    if not re.fullmatch(r"(?i)(?!0*\.?0*\s*[a-z])\d{1,6}(\.\d+)?\s*[MGT]i?B", memory_limit):
        raise InputError(Message("bad_memory_limit", value=memory_limit))


@contextmanager
def plain_failures() -> Iterator[None]:
    """Name a full disk, a full memory or Ctrl-C for what it is, whichever library noticed."""
    try:
        yield
    except RuntimeError as error:
        if str(error) == _DUCKDB_CTRL_C:
            raise KeyboardInterrupt from None
        raise
    except (OSError, duckdb.Error, sqlite3.Error, pl.exceptions.PolarsError) as error:
        text = str(error).lower()
        if re.search(_NO_ROOM, text):
            raise OSError(
                errno.ENOSPC,
                "the disk is full or takes no more, so nothing was written. Free space for the "
                f"output and in {tempfile.gettempdir()} (TMPDIR names another temporary folder)",
            ) from None
        if isinstance(error, duckdb.OutOfMemoryException):
            raise InputError(Message("out_of_memory")) from None
        if isinstance(error, duckdb.IOException):
            raise OSError(errno.EIO, str(error)) from None
        raise


def _described(value: object) -> object:
    if isinstance(value, list):
        return list(map(_described, value))
    is_plain = isinstance(value, str | int | float | tuple | range | dict | os.PathLike | File)
    return value if is_plain else "a frame"


def _given(options: Mapping[str, object]) -> dict[str, object]:
    return {
        name: _described(value)
        for name, value in options.items()
        if value is not None and value is not False and name != "settings"
    }


@contextmanager
def side_job(parent: Job, options: Mapping[str, object]) -> Iterator[Job]:
    """A job with an engine and options of its own, whose inputs and warnings are its parent's."""
    scratch = Path(tempfile.mkdtemp(dir=parent.log.scratch))
    with borrowed_engine(parent.threads, parent.memory_limit, scratch / "spill") as engine:
        log = replace(parent.log, options=_given(options), scratch=scratch)
        yield replace(parent, engine=engine, log=log, output=None)


@contextmanager
def start_job(
    command: str,
    options: Mapping[str, object],
    any_text: bool = False,
    **settings: Unpack[Settings],
) -> Iterator[Job]:
    """Notes and warnings are issued when the job ends, or go to `collecting_messages`."""
    if unknown := set(settings) - set(Settings.__annotations__):
        raise TypeError(f"{command}() got an unexpected keyword argument {unknown.pop()!r}")
    output, threads = settings.get("output"), settings.get("threads")
    memory_limit = settings.get("memory_limit") or DEFAULT_MEMORY_LIMIT
    _check(threads, memory_limit)
    is_recorded = settings.get("about", False)
    if isinstance(output, str | os.PathLike):
        check_output(Path(output).expanduser(), any_text)
        is_recorded = has_record(Path(output).expanduser(), is_recorded)
    elif is_recorded:
        raise InputError(Message("about_needs_output"))
    with (
        plain_failures(),
        scratch_folder() as scratch,
        borrowed_engine(threads, memory_limit, scratch / "spill") as engine,
    ):
        log = Log(command, _given(options), scratch, is_recorded)
        progress = Progress(_collected.get() is None)
        job = Job(engine, log, progress, output, memory_limit, threads)
        try:
            yield job
        finally:
            progress.stop()
    if (collected := _collected.get()) is not None:
        collected += log.messages
    else:
        for message in notes_first(log.messages):
            if message.level != "note":
                warnings.warn(MobiletoxWarning(message), stacklevel=4)
            elif not settings.get("quiet"):
                warnings.warn(MobiletoxNote(message), stacklevel=4)


@contextmanager
def collecting_messages() -> Iterator[list[Message]]:
    """For a server, whose threads cannot share Python's one filter of warnings."""
    messages: list[Message] = []
    token = _collected.set(messages)
    try:
        yield messages
    finally:
        _collected.reset(token)
