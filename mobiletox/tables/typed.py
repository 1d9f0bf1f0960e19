"""Inputs whose cells already have types: SQLite tables and data frames."""

import datetime
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from decimal import Decimal
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.log import File, Log
from mobiletox.model.sources import differing_constants
from mobiletox.model.sql_text import identifier
from mobiletox.sqlite_files import open_read_only, table_names
from mobiletox.tables.grid import Grid, numbered

BATCH_ROWS = 1_000_000
_PLAIN = (str, int, float, bytes, Decimal, datetime.date, datetime.timedelta, type(None))


@contextmanager
def readable(name: object, kind: str) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, sqlite3.Error) as error:
        raise InputError(Message("unreadable_file", file=name, kind=kind, reason=error)) from None


def _batches(frame: pl.DataFrame) -> Iterator[pl.DataFrame]:
    return (numbered(frame.slice(s, BATCH_ROWS), s + 1) for s in range(0, frame.height, BATCH_ROWS))


def _sqlite_grid(file: File, table: str) -> Grid:
    name = f"{file}#{table}"
    with readable(file, "SQLite"), closing(open_read_only(file.path)) as connection:
        described = connection.execute(f"select * from {identifier(table)} limit 0").description
    header = [column[0] for column in described if column[0] != "row_id"]

    def batches() -> Iterator[pl.DataFrame]:
        query = f"select {', '.join(map(identifier, header))} from {identifier(table)}"
        if table == "hydrocarbons" and "example_hydrocarbons" in table_names(file.path):
            query += " where row_id not in (select row_id from unused_example)"
        with readable(file, "SQLite"), closing(open_read_only(file.path)) as connection:
            rows = connection.execute(query).fetchall()
            yield from _batches(pl.DataFrame(rows, header, orient="row", infer_schema_length=None))

    return Grid(name, header, batches())


def _note_release(file: File, log: Log) -> None:
    """Commands take a built database's rows, and compute with the installed constants."""
    with readable(file, "SQLite"), closing(open_read_only(file.path)) as connection:
        differing = differing_constants(connection)
    if differing:
        log.announce(file, "constants", Message("other_constants", tables=differing))
    log.add_fact(file, "checked", "only the rows of the table that is read")
    log.add_fact(
        file, "not checked", "its sources, formulas and stored results; run mobiletox verify"
    )


def all_sqlite_grids(file: File) -> list[Grid]:
    held = sorted(name for name in table_names(file.path) if not name.startswith("sqlite_"))
    return [_sqlite_grid(file, name) for name in held]


def sqlite_grids(file: File, chosen: str | None, usual: str, log: Log) -> list[Grid]:
    """The chosen table, or the usual one, or else each of them."""
    held = sorted(name for name in table_names(file.path) if not name.startswith("sqlite_"))
    names = [chosen or usual] if chosen or usual in held or not held else held
    log.add_fact(file, "format", "SQLite" + (f", table {names[0]}" if len(names) == 1 else ""))
    if {"release", "shipped_row"} <= set(held):
        _note_release(file, log)
    return [_sqlite_grid(file, name) for name in names]


def _from_pandas(data: Any) -> list[pl.Series]:
    """By lists, as Polars needs pyarrow to convert a pandas frame."""
    if data.ndim == 1:  # One row of a frame.
        data = data.to_frame().T
    if named := [
        name for name in data.index.names if name is not None and name not in data.columns
    ]:
        data = data.reset_index(named)
    columns = []
    for key, cells in data.astype(object).where(data.notna(), None).items():
        values = cells.tolist()
        if not all(issubclass(kind, _PLAIN) for kind in set(map(type, values))):
            values = [
                v if isinstance(v, _PLAIN) else getattr(v, "item", v.__str__)() for v in values
            ]
        columns.append(pl.Series(str(key), values, strict=False))
    return columns


def data_frame_grid(data: Any, name: str) -> Grid:
    try:
        if isinstance(data, pl.LazyFrame):
            data = data.collect()
        elif any(kind.__module__.startswith("pandas") for kind in type(data).__mro__):
            data = _from_pandas(data)
        frame = pl.DataFrame(data, strict=False, infer_schema_length=None)
    except (TypeError, ValueError, AttributeError, pl.exceptions.PolarsError) as error:
        raise InputError(Message("not_a_frame", file=name, reason=error)) from None
    return Grid(name, frame.columns, _batches(frame))
