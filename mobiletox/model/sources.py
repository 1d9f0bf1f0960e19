"""The CSV files that ship with mobiletox, as frames."""

import hashlib
import sqlite3
from collections import Counter
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import polars as pl

from mobiletox.model.contracts import Column, Table, tables, tables_of
from mobiletox.model.sql_text import identifier
from mobiletox.release import DATA

DTYPES: dict[str, pl.DataType] = {
    "text": pl.String(),
    "integer": pl.Int64(),
    "number": pl.Float64(),
}


@cache
def source_paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted((DATA / "sources").rglob("*.csv"))}


def source_path(name: str) -> Path:
    return source_paths()[tables()[name].spec.get("file", name)]


@cache
def source(name: str) -> pl.DataFrame:
    types = {key: DTYPES[column.type] for key, column in tables()[name].columns.items()}
    return pl.read_csv(source_path(name).read_bytes(), schema_overrides=types)


@cache
def recorded_paths() -> dict[str, Path]:
    """Results and second printings that the reference cases compare with."""
    paths = {path.stem: path for path in (DATA / "validation" / "cases" / "data").glob("*.csv")}
    return paths | {f"atlanta_{p.stem}": p for p in (DATA / "examples/atlanta-2007").glob("*.csv")}


def recorded(name: str) -> pl.DataFrame:
    text = recorded_paths()[name].read_bytes()
    header = text.split(b"\n")[0].decode().strip().split(",")
    names = {name: pl.String for name in header if name in ("fuel", "profile")}
    return pl.read_csv(text, infer_schema_length=None, schema_overrides=names)


def allowed_values(column: Column) -> list[str] | None:
    """The codes that a text column may hold, or None where any text goes."""
    if column.references is None:
        return column.values
    return source(column.references)[tables()[column.references].key[0]].to_list()


def enums_as_text(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.cast({pl.Enum: pl.String, pl.Categorical: pl.String})


def conform(frame: pl.DataFrame, table: Table) -> pl.DataFrame:
    """The table's columns, in its order and types. Absent ones are empty; rows get numbers."""
    if list(frame.schema.items()) == [(n, DTYPES[c.type]) for n, c in table.columns.items()]:
        return frame
    if "row_id" in table.columns and "row_id" not in frame.columns:
        frame = frame.with_row_index("row_id", offset=1)
    empty = pl.repeat(None, frame.height, eager=True)
    return pl.DataFrame(
        {
            name: frame.get_column(name, default=empty).cast(DTYPES[column.type])
            for name, column in table.columns.items()
        }
    )


def fingerprint(paths: Iterable[Path]) -> str:
    """One hash of the files' names and text, the same whatever their line ends."""
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(DATA).as_posix() for path in paths):
        digest.update(f"{name}\0{(DATA / name).read_text(encoding='utf-8')}\0".encode())
    return digest.hexdigest()


def differing_constants(connection: sqlite3.Connection) -> list[str]:
    """The source tables whose numbers in a built database are not the installed ones."""
    differing = []
    for table in tables_of("source"):
        held = {row[1] for row in connection.execute(f"pragma table_info({table.name})")}
        names = [name for name in table.columns if name in held]
        if names and not table.spec.get("describes_sources"):
            rows = connection.execute(
                f"select {', '.join(map(identifier, names))} from {table.name}"
            )
            if Counter(rows) != Counter(source(table.name).select(names).iter_rows()):
                differing.append(table.name)
    return differing


@cache
def citations() -> dict[str, str]:
    """For each source table, its document and its place there."""
    listed = source("catalog").join(source("report"), "report")
    cited = pl.format("{}, {}", "short_name", "location")
    return dict(listed.select("table_name", cited.alias("cited")).iter_rows())


def plausible_range(quantity: str) -> dict[str, Any]:
    return source("project_plausible_range").filter(quantity=quantity).row(0, named=True)
