"""Text files in whatever encoding they were saved."""

import codecs
import io
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from mobiletox.errors import InputError, Message
from mobiletox.log import File, Log

MAX_LINE_BYTES = 1_000_000
FIRST_BLOCK_BYTES = 1_000_000
BLOCK_BYTES = 16_000_000
_CHUNK_BYTES = 1 << 20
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
                if not chunk.isascii() or decoder.getstate()[0]:
                    decoder.decode(chunk)
                chunk = file.read(_CHUNK_BYTES)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def _is_plain_ascii(start: bytes) -> bool:
    return start.isascii() and b"\0" not in start  # UTF-16 has zeros.


class Text:
    def __init__(self, file: File, log: Log) -> None:
        self.name, self._path, self._log = file.name, file.path, log

    @cached_property
    def _encoding(self) -> str:
        encoding = encoding_of(self._path)
        self._log.add_fact(self.name, "encoding", encoding)
        return encoding

    @property
    def utf8_path(self) -> Path | None:
        """The file, if it starts as UTF-8. A library that reads it must check the rest."""
        with self._path.open("rb") as file:
            is_ascii = _is_plain_ascii(file.read(FIRST_BLOCK_BYTES))
        return self._path if is_ascii or self._encoding.startswith("utf-8") else None

    def _raw_blocks(self) -> Iterator[bytes]:
        """UTF-8 is passed on as it is, unless its lines end in a carriage return alone."""

        def read(size: int) -> bytes:
            # Finding the line's end first saves a copy of the block.
            place = file.tell()
            file.seek(place + size)
            size += len(file.readline(MAX_LINE_BYTES + 1))
            file.seek(place)
            whole = file.read(size)
            return whole.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in whole else whole

        with self._path.open("rb") as file:
            start, size = file.read(FIRST_BLOCK_BYTES), FIRST_BLOCK_BYTES
            has_line_feeds = b"\r" not in start.replace(b"\r\n", b"")[:-1]
            file.seek(0)
            # Telling the encoding reads the whole file. A large one needs it only once ASCII ends.
            if has_line_feeds and len(start) == size:
                place = 0
                while (block := read(size)) and _is_plain_ascii(block):
                    yield block
                    place, size = file.tell(), BLOCK_BYTES
                if not block:
                    self._log.add_fact(self.name, "encoding", "utf-8")
                    return
                file.seek(place)
            if has_line_feeds and self._encoding == "utf-8":
                while block := read(size):
                    yield block
                    size = BLOCK_BYTES
                return
            with io.TextIOWrapper(file, self._encoding) as text:
                while piece := text.read(size) + text.readline(MAX_LINE_BYTES + 1):
                    yield piece.encode()
                    size = BLOCK_BYTES

    def byte_blocks(self) -> Iterator[bytes]:
        """UTF-8 in pieces of whole lines that end in a line feed. The first piece is small."""
        try:
            for block in self._raw_blocks():
                self._check(block)
                # Old DOS programs end a file with Ctrl-Z.
                yield (
                    block
                    if block.endswith(b"\n")
                    else block.rstrip(b"\x1a").removesuffix(b"\n") + b"\n"
                )
        except UnicodeError:
            raise InputError(Message("unknown_encoding", file=self.name)) from None

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line with its number."""
        blocks = (block[:-1].decode() for block in self.byte_blocks())
        return enumerate((line for block in blocks for line in block.split("\n")), 1)

    def _check(self, block: bytes) -> None:
        if b"\0" in block:
            raise InputError(Message("binary_data", file=self.name))
        start = 0
        while len(block) - start > MAX_LINE_BYTES:
            start = block.rfind(b"\n", start, start + MAX_LINE_BYTES + 1) + 1
            if not start:
                raise InputError(Message("line_too_long", file=self.name, limit=MAX_LINE_BYTES))
