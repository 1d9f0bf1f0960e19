"""Finds an input: a file or folder, standard input or a pipe, or what an archive holds."""

import bz2
import gzip
import lzma
import os
import secrets
import shutil
import sys
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from mobiletox.errors import InputError, Message
from mobiletox.log import File, Log
from mobiletox.sqlite_files import SIGNATURE

STANDARD_INPUT = "-"
MAX_UNPACKED_BYTES = 1_000_000_000
# Real tables unpack to 5 to 30 times their size.
MAX_UNPACKED_RATIO = 200
SMALL_BYTES = 20_000_000

_SIGNATURES = {
    b"PAR1": "parquet",
    b"PK\x03\x04": "zip",
    b"\xd0\xcf\x11\xe0": "xls",
    SIGNATURE: "sqlite",
    b"\x1f\x8b": "gzip",
    b"BZh91AY": "bzip2",
    b"\xfd7zXZ": "xz",
    b"%PDF": "PDF",
}
_STREAMS: dict[str, Callable[[Path], Any]] = {"gzip": gzip.open, "bzip2": bz2.open, "xz": lzma.open}
_DAMAGED = (
    EOFError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    gzip.BadGzipFile,
    RuntimeError,
)


def is_path(source: object) -> bool:
    return isinstance(source, str | os.PathLike)


def container(path: Path) -> str:
    """What kind of file it is, by its first bytes."""
    if path.is_dir():
        return "parquet"
    with path.open("rb") as file:
        start = file.read(16)
    kind = next((kind for mark, kind in _SIGNATURES.items() if start.startswith(mark)), "text")
    return "xlsx" if kind == "zip" and not _archived(path) else kind


def _archived(path: Path) -> list[str]:
    """The files of a zip archive; none for a workbook, which is one too."""
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
    except zipfile.BadZipFile:
        return []
    if any(name in ("[Content_Types].xml", "mimetype") or name[:3] == "xl/" for name in names):
        return []
    hidden = (".", "__MACOSX")
    return [
        n for n in names if n[-1] != "/" and not any(p.startswith(hidden) for p in n.split("/"))
    ]


def check_unpacked(file: File, size: int) -> None:
    if size > min(
        MAX_UNPACKED_BYTES, max(SMALL_BYTES, MAX_UNPACKED_RATIO * file.path.stat().st_size)
    ):
        raise InputError(
            Message(
                "unpacks_too_large",
                file=file,
                megabytes=size / 1000000.0,
                limit_megabytes=MAX_UNPACKED_BYTES / 1000000.0,
                limit_ratio=MAX_UNPACKED_RATIO,
            )
        )


def _scratch_file(log: Log) -> Path:
    return log.scratch / f"input-{secrets.token_hex(6)}"


def _spooled(name: str, stream: IO[bytes], log: Log) -> File:
    """A pipe can be read only once, and an input is read more often."""
    copy = _scratch_file(log)
    with copy.open("wb") as target:
        shutil.copyfileobj(stream, target)
    return File(name, copy)


def find(source: Any, log: Log) -> tuple[File, str | None]:
    """The file, and the sheet, table or archived file if one follows a # sign."""
    if isinstance(source, File):
        return log.add_input(source.name, source), None
    if source == STANDARD_INPUT:
        if source not in log.inputs:
            if sys.stdin is None or sys.stdin.isatty():
                raise InputError(Message("nothing_piped"))
            log.add_input(source, _spooled("standard input", sys.stdin.buffer, log))
        return log.inputs[source], None
    path, part = Path(source).expanduser(), None
    if not os.path.exists(path) and "#" in str(source):  # noqa: PTH110  (no error on a long name)
        name, part = str(source).rsplit("#", 1)
        path = Path(name).expanduser()
    if not os.path.exists(path):  # noqa: PTH110
        raise InputError(Message("no_such_file", file=source))
    if not os.access(path, os.R_OK):
        raise InputError(Message("cannot_read", file=source))
    if str(path) not in log.inputs:
        if path.is_file() or path.is_dir():
            log.add_input(str(path), File(str(path), path))
        elif path.is_fifo() or path.is_socket():
            with path.open("rb") as pipe:
                log.add_input(str(path), _spooled(str(path), pipe, log))
        else:
            raise InputError(Message("input_is_a_device", file=source))
    return log.inputs[str(path)], part


def unpacked(file: File, part: str | None, log: Log) -> tuple[File, str | None]:
    """What an archive holds; any other file as it is."""
    kind, name = container(file.path), file.name
    if kind != "zip" and kind not in _STREAMS:
        return file, part
    copy = _scratch_file(log)
    try:
        if kind == "zip":
            members = _archived(file.path)
            if part not in members and len(members) > 1:
                named = [f"{file}#{member}" for member in members]
                raise InputError(Message("several_files_in_archive", file=file, members=named))
            member, part = (part, None) if part in members else (members[0], part)
            name = f"{file}#{member}"
            with zipfile.ZipFile(file.path) as archive, archive.open(str(member)) as packed:
                _copy_within_limit(file, packed, copy)
        else:
            with _STREAMS[kind](file.path) as packed:
                _copy_within_limit(file, packed, copy)
    except _DAMAGED as error:
        raise InputError(Message("cannot_unpack", file=file, kind=kind, reason=error)) from None
    log.add_fact(name, "archive", kind)
    return File(name, copy), part


def _copy_within_limit(file: File, packed: IO[bytes], copy: Path) -> None:
    with copy.open("wb") as target:
        while chunk := packed.read(1 << 22):
            target.write(chunk)
            check_unpacked(file, target.tell())
