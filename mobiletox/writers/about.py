"""A result's record of how it was made, which `mobiletox verify` checks."""

import csv
import hashlib
import json
import mmap
import os
from collections.abc import Iterable
from datetime import UTC, datetime
from pathlib import Path

from mobiletox.errors import Message
from mobiletox.log import Log, file_sha256
from mobiletox.messages import notes_first
from mobiletox.model.views import release_hashes
from mobiletox.release import FORMAT_VERSION, VERSION
from mobiletox.writers.text import guard

About = list[tuple[str, str]]

RESULT_HASH = "result_sha256"
# Of the other rows of a record beside a text file, and of a comparison's sheet of fuels.
RECORD_HASH = "record_sha256"
FUELS_HASH = "fuels_sha256"
PARQUET_KEY = "mobiletox"
# A Parquet file holds its own hash. It is hashed with this in that place.
BLANK_HASH = "0" * 64


def _working_folder(output: Path) -> str:
    """As seen from the result, so that a folder of both may be moved."""
    try:
        return Path(os.path.relpath(Path.cwd(), output.absolute().parent)).as_posix()
    except ValueError:  # On Windows they are on two drives.
        return Path.cwd().as_posix()


def provenance(log: Log, output: Path) -> About:
    """What a reader of the result needs in order to repeat it."""
    for file in log.changed_inputs():
        log.say(Message("input_changed", file=file))
    said = [(message.level, str(message)) for message in notes_first(log.messages)]
    if all(level == "note" for level, _ in said):
        said.append(("warning", "none"))
    return [
        ("version", VERSION),
        ("format_version", str(FORMAT_VERSION)),
        *release_hashes().items(),
        ("command", log.command),
        ("date", datetime.now(UTC).isoformat(timespec="seconds")),
        ("working_folder", _working_folder(output)),
        *(("input", f"{file} (SHA-256 {each})") for file, each in log.hashes.items()),
        *(("option", f"{name} = {value}") for name, value in log.options.items()),
        *log.remarks,
        *said,
    ]


class RowHash:
    """Of a table's cells, whatever program saved them. Empty cells at a row's end do not count."""

    def __init__(self, rows: Iterable[Iterable[object]] = ()) -> None:
        self._digest = hashlib.sha256()
        for row in rows:
            self.add(row)

    def add(self, row: Iterable[object]) -> None:
        cells = [None if cell == "" else cell for cell in row]
        while cells and cells[-1] is None:
            cells.pop()
        if cells:
            self._digest.update(ascii(cells).encode())

    def __str__(self) -> str:
        return self._digest.hexdigest()


def parquet_record(about: About) -> str:
    return json.dumps([*about, (RESULT_HASH, BLANK_HASH)])


def parquet_hash(path: Path, written: str) -> tuple[str, int]:
    """The file's hash without the one that is written in it, and where that one stands."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        place = content.rfind(written.encode())
        digest = hashlib.sha256()
        while file.tell() < place:
            digest.update(file.read(min(1 << 22, place - file.tell())))
        digest.update(BLANK_HASH.encode() + content[place + len(written) :])
    return digest.hexdigest(), place


def seal_parquet(path: Path) -> None:
    digest, place = parquet_hash(path, BLANK_HASH)
    with path.open("r+b") as file:
        file.seek(place)
        file.write(digest.encode())


def path_beside(result: Path) -> Path:
    return result.with_name(f"{result.name}.about.csv")


def write_beside(path: Path, about: About, result: Path) -> None:
    """For a text file, which has no room for a record. Its hash is that of its bytes."""
    rows = [("item", "value"), *about, (RESULT_HASH, file_sha256(result))]
    rows = [(item, guard(text)) for item, text in rows]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([*rows, (RECORD_HASH, str(RowHash(rows)))])
