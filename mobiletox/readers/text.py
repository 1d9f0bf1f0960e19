"""Text files in whatever encoding they were saved."""

import codecs
from collections.abc import Iterator
from pathlib import Path

from mobiletox.errors import InputError
from mobiletox.log import Log

MAX_LINE_CHARS = 1_000_000
_CHUNK_BYTES = 1 << 22
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def encoding_of(path: Path) -> str:
    with path.open("rb") as file:
        chunk = file.read(_CHUNK_BYTES)
        for mark, name in _MARKS:
            if chunk.startswith(mark):
                return name
        start = chunk[:2000]
        if start.count(0) * 4 > len(start):
            return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while chunk:
                decoder.decode(chunk)
                chunk = file.read(_CHUNK_BYTES)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def blocks(path: Path, log: Log) -> Iterator[str]:
    """The text in pieces of whole lines that end in a line feed. The first piece is small."""
    encoding = encoding_of(path)
    log.note(str(path), "encoding", encoding)
    size = MAX_LINE_CHARS
    try:
        with path.open(encoding=encoding) as file:
            while block := file.read(size) + file.readline(MAX_LINE_CHARS + 1):
                _check(path, block)
                # Old DOS programs end a file with Ctrl-Z.
                yield block.rstrip("\x1a").removesuffix("\n") + "\n"
                size = 16 * MAX_LINE_CHARS
    except UnicodeError:
        raise InputError(
            f"{path}: is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"
        ) from None


def _check(path: Path, block: str) -> None:
    if "\0" in block:
        raise InputError(f"{path}: holds binary data; allowed: CSV, TSV, xlsx, xls or Parquet")
    start = 0
    while len(block) - start > MAX_LINE_CHARS:
        start = block.rfind("\n", start, start + MAX_LINE_CHARS + 1) + 1
        if not start:
            raise InputError(f"{path}: a line passes the limit of {MAX_LINE_CHARS:,} characters")


def lines(path: Path, log: Log) -> Iterator[tuple[int, str]]:
    """Each line with its number."""
    every = (line for block in blocks(path, log) for line in block[:-1].split("\n"))
    return enumerate(every, start=1)
