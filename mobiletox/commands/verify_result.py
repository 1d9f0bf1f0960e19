"""Checks a result against the record that was written with it."""

import csv
import json
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile

import polars as pl

from mobiletox.log import file_sha256
from mobiletox.sqlite_files import open_read_only
from mobiletox.tables.files import container
from mobiletox.writers.about import (
    PARQUET_KEY,
    RESULT_HASH,
    About,
    RowHash,
    parquet_hash,
    path_beside,
)
from mobiletox.writers.sqlite import sqlite_hash

_UNREADABLE = (
    sqlite3.Error,
    pl.exceptions.PolarsError,
    BadZipFile,
    csv.Error,
    KeyError,
    ValueError,
)


class Finding(NamedTuple):
    subject: str
    # same, differs or not checked
    verdict: str
    detail: str


def _from_database(path: Path) -> tuple[About, str]:
    with closing(open_read_only(path)) as connection:
        return connection.execute("select item, value from about").fetchall(), sqlite_hash(
            connection
        )


def _from_workbook(path: Path) -> tuple[About, str]:
    import openpyxl
    from openpyxl.utils.escape import unescape

    def cells(row: tuple[object, ...]) -> list[object]:
        numbers = (float(cell) if type(cell) is int else cell for cell in row)
        return [unescape(cell) if isinstance(cell, str) else cell for cell in numbers]

    with path.open("rb") as file, closing(openpyxl.load_workbook(file, read_only=True)) as book:
        digest = RowHash(map(cells, book["result"].values))
        about = [cells(row) for row in book["about"].values]
    for row in (row for row in about if row[0] != RESULT_HASH):
        digest.add(row)
    return [(str(item), str(value)) for item, value, *_ in about], str(digest)


def _from_parquet(path: Path) -> tuple[About, str]:
    with path.open("rb") as file:
        record = pl.read_parquet_metadata(file)[PARQUET_KEY]
    about = [(item, value) for item, value in json.loads(record)]
    return about, parquet_hash(path, dict(about)[RESULT_HASH])[0]


def _from_text(path: Path) -> tuple[About, str]:
    if not path_beside(path).is_file():
        return [], ""
    with path_beside(path).open(encoding="utf-8-sig", newline="") as file:
        about = [(item, value.removeprefix("'")) for item, value in csv.reader(file)]
    return about, file_sha256(path)


def _check_input(name: str, recorded: str, result: Path, working_folder: str) -> Finding:
    """An input is sought where it lay, then from here, and then beside the result."""
    subject = f"input {name}"
    if name == "standard input" or re.match(r"/(dev|proc)/", name):
        return Finding(subject, "not checked", "it came through a pipe")
    beside = result.parent / re.split(r"[\\/]", name)[-1]
    places = [result.parent / working_folder / name, Path(name), beside]
    found = next((place for place in places if place.exists()), None)
    if found is None:
        return Finding(subject, "differs", "not found; put it beside the result")
    if file_sha256(found) != recorded:
        return Finding(subject, "differs", "it has changed since the result was made")
    return Finding(subject, "same", f"SHA-256 {recorded}")


def verify_result(path: Path) -> Iterator[Finding]:
    if path.name.endswith(".about.csv") and (named := path.with_name(path.name[:-10])).is_file():
        path = named
    readers = {"sqlite": _from_database, "xlsx": _from_workbook, "parquet": _from_parquet}
    try:
        about, computed = readers.get(container(path), _from_text)(path)
    except _UNREADABLE:
        about, computed = [], ""
    record = dict(about)
    if "version" not in record:
        advice = (
            "it has no record that can be read. For CSV and other text, run the job with --about"
        )
        yield Finding("result", "differs", advice)
        return
    if RESULT_HASH not in record:
        detail = (
            f"it has no hash of its rows, as results of {record['version']} had none; run it again"
        )
        yield Finding("result", "differs", detail)
    elif record[RESULT_HASH] != computed:
        yield Finding("result", "differs", "it was changed after mobiletox wrote it")
    else:
        made = f"{record['command']} of mobiletox {record['version']}, on {record['date']}"
        yield Finding("result", "same", f"as written by {made}")
    for item, value in about:
        if item == "input" and (found := re.fullmatch(r"(?s)(.*) \(SHA-256 (\w+)\)", value)):
            yield _check_input(found[1], found[2], path, record.get("working_folder", "."))
        elif item == "option" and value.endswith(" = a frame"):
            yield Finding(f"input {value.split()[0]}", "not checked", "it was a data frame")
