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
    FUELS_HASH,
    PARQUET_KEY,
    RECORD_HASH,
    RESULT_HASH,
    About,
    RowHash,
    parquet_hash,
    path_beside,
)
from mobiletox.writers.sqlite import sqlite_hash
from mobiletox.writers.workbook import FUELS_SHEET

_UNREADABLE = (
    sqlite3.Error,
    pl.exceptions.PolarsError,
    BadZipFile,
    csv.Error,
    KeyError,
    ValueError,
)
NOT_FOUND = "it was not found; put it beside the result"
_PARTS = {RECORD_HASH: "record", FUELS_HASH: f"sheet {FUELS_SHEET}"}


class Finding(NamedTuple):
    subject: str
    # same, differs or not checked
    verdict: str
    detail: str


class _Read(NamedTuple):
    about: About
    # Each hash that the record may hold, as the file gives it now.
    hashes: dict[str, str]


def _from_database(path: Path) -> _Read:
    with closing(open_read_only(path)) as connection:
        about = connection.execute("select item, value from about").fetchall()
        return _Read(about, {RESULT_HASH: sqlite_hash(connection)})


def _from_workbook(path: Path) -> _Read:
    import openpyxl
    from openpyxl.utils.escape import unescape

    def cells(row: tuple[object, ...]) -> list[object]:
        numbers = (float(cell) if type(cell) is int else cell for cell in row)
        return [unescape(cell) if isinstance(cell, str) else cell for cell in numbers]

    with path.open("rb") as file, closing(openpyxl.load_workbook(file, read_only=True)) as book:
        digest = RowHash(map(cells, book["result"].values))
        about = [cells(row) for row in book["about"].values]
        hashes = {}
        if FUELS_SHEET in book:
            hashes[FUELS_HASH] = str(RowHash(map(cells, book[FUELS_SHEET].values)))
    for row in (row for row in about if row[0] != RESULT_HASH):
        digest.add(row)
    listed = [(str(item), str(value)) for item, value, *_ in about]
    return _Read(listed, hashes | {RESULT_HASH: str(digest)})


def _from_parquet(path: Path) -> _Read:
    with path.open("rb") as file:
        record = pl.read_parquet_metadata(file)[PARQUET_KEY]
    about = [(item, value) for item, value in json.loads(record)]
    return _Read(about, {RESULT_HASH: parquet_hash(path, dict(about)[RESULT_HASH])[0]})


def _from_text(path: Path) -> _Read:
    if not path_beside(path).is_file():
        return _Read([], {})
    with path_beside(path).open(encoding="utf-8-sig", newline="") as file:
        rows = list(filter(None, csv.reader(file)))
    of_record = RowHash(row for row in rows if row[0] != RECORD_HASH)
    about = [(item, value.removeprefix("'")) for item, value in rows]
    return _Read(about, {RESULT_HASH: file_sha256(path), RECORD_HASH: str(of_record)})


def _check_input(name: str, recorded: str, result: Path, working_folder: str) -> Finding:
    """An input is sought where it lay, then from here, and then beside the result."""
    subject = f"input {name}"
    if name == "standard input" or re.match(r"/(dev|proc)/", name):
        return Finding(subject, "not checked", "it came through a pipe")
    beside = result.parent / re.split(r"[\\/]", name)[-1]
    places = [result.parent / working_folder / name, Path(name), beside]
    if not (found := list(filter(Path.exists, places))):
        return Finding(subject, "not checked", NOT_FOUND)
    if not any(file_sha256(place) == recorded for place in found):
        return Finding(subject, "differs", "it has changed since the result was made")
    return Finding(subject, "same", f"SHA-256 {recorded}")


def verify_result(path: Path) -> Iterator[Finding]:
    if path.name.endswith(".about.csv") and (named := path.with_name(path.name[:-10])).is_file():
        path = named
    readers = {"sqlite": _from_database, "xlsx": _from_workbook, "parquet": _from_parquet}
    try:
        about, computed = readers.get(container(path), _from_text)(path)
    except _UNREADABLE:
        about, computed = [], {}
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
    elif record[RESULT_HASH] != computed[RESULT_HASH]:
        yield Finding("result", "differs", "it was changed after mobiletox wrote it")
    else:
        made = f"{record['command']} of mobiletox {record['version']}, on {record['date']}"
        yield Finding("result", "same", f"as written by {made}")
    for name, subject in _PARTS.items():
        if name not in record and name in computed and record["version"].startswith("1."):
            yield Finding(
                subject, "not checked", f"results of {record['version']} had no hash of it"
            )
        elif record.get(name) != computed.get(name):
            yield Finding(subject, "differs", "it was changed after mobiletox wrote it")
    for item, value in about:
        if item == "input" and (found := re.fullmatch(r"(?s)(.*) \(SHA-256 (\w+)\)", value)):
            yield _check_input(found[1], found[2], path, record.get("working_folder", "."))
        elif item == "option" and value.endswith(" = a frame"):
            yield Finding(f"input {value.split()[0]}", "not checked", "it was a data frame")
