"""Inputs whose cells already have types: Parquet files and folders, SQLite and data frames."""

import sqlite3
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import polars as pl

from mobiletox.errors import InputError, count
from mobiletox.log import Log
from mobiletox.model.views import identifier
from mobiletox.readers.grid import Grid, numbered
from mobiletox.sqlite_files import open_read_only

BATCH_ROWS = 1_000_000


@contextmanager
def _readable(name: object, kind: str) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, sqlite3.Error) as error:
        raise InputError(f"{name}: cannot be read as {kind} ({error})") from None


def _parquet_files(folder: Path) -> list[Path]:
    # Spark and others leave files such as _SUCCESS and .crc beside the data.
    files = [
        file
        for file in sorted(folder.rglob("*"))
        if file.is_file() and not any(part[0] in "._" for part in file.relative_to(folder).parts)
    ]
    if not files:
        raise InputError(f"{folder}: is a folder without Parquet files")
    return files


def _scan(file: Path, root: Path) -> pl.LazyFrame:
    """The file, with a text column for each folder named like county=01001."""
    scan = pl.scan_parquet(file.resolve(), glob=False, hive_partitioning=False)
    parts = (part.split("=", 1) for part in file.relative_to(root).parts[:-1] if "=" in part)
    held = scan.collect_schema()
    return scan.with_columns(pl.lit(unquote(v)).alias(key) for key, v in parts if key not in held)


def parquet_grid(path: Path, log: Log) -> Grid:
    files = _parquet_files(path) if path.is_dir() else [path]
    log.note(str(path), "format", f"Parquet, {count(len(files), 'file')}")
    with _readable(files[0], "Parquet"):
        header = _scan(files[0], path).collect_schema().names()
    first_rows: list[int] = []

    def batches() -> Iterator[pl.DataFrame]:
        next_row = 1
        for file in files:
            first_rows.append(next_row)
            with _readable(file, "Parquet"):
                scan = _scan(file, path)
                if set(scan.collect_schema()) != set(header):
                    raise InputError(f"{file}: its columns differ from those of {files[0]}")
                for start in range(0, scan.select(pl.len()).collect().item(), BATCH_ROWS):
                    cells = scan.slice(start, BATCH_ROWS).collect()[header]
                    yield numbered(cells, next_row)
                    next_row += cells.height

    def locate(row_id: int, _: str | None) -> tuple[str, int]:
        index = bisect_right(first_rows, row_id) - 1
        return str(files[index]), row_id - first_rows[index] + 1

    return Grid(str(path), header, batches(), locate=locate)


def _plain_grid(name: str, frame: pl.DataFrame) -> Grid:
    starts = range(0, frame.height, BATCH_ROWS)
    return Grid(name, frame.columns, (numbered(frame.slice(s, BATCH_ROWS), s + 1) for s in starts))


def sqlite_grid(path: Path, table: str, log: Log) -> Grid:
    # Imported here, as sqlite-utils would slow the start of every job.
    from mobiletox.model.sqlite import cursor_frame

    with _readable(path, "SQLite"), closing(open_read_only(path)) as connection:
        frame = cursor_frame(connection.execute(f"select * from {identifier(table)}"))
    log.note(str(path), "format", f"SQLite, table {table}")
    return _plain_grid(f"{path}#{table}", frame.drop("row_id", strict=False))


def data_frame_grid(data: Any, name: str) -> Grid:
    if isinstance(data, pl.LazyFrame):
        data = data.collect()
    elif type(data).__module__.startswith("pandas"):
        # By lists, as Polars needs pyarrow to convert a pandas frame.
        plain = data.astype(object).where(data.notna(), None)
        data = [pl.Series(str(key), list(cells), strict=False) for key, cells in plain.items()]
    try:
        return _plain_grid(name, pl.DataFrame(data, strict=False, infer_schema_length=None))
    except (TypeError, ValueError, pl.exceptions.PolarsError) as error:
        raise InputError(f"{name}: is neither a path nor a data frame ({error})") from None
