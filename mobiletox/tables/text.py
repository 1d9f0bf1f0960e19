"""Text files in whatever encoding they were saved."""

import codecs
import io
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import filterfalse
from pathlib import Path

from mobiletox.errors import InputError, Message
from mobiletox.log import File, Log

MAX_LINE_BYTES = 1_000_000
FIRST_BLOCK_BYTES = 1_000_000
BLOCK_BYTES = 16_000_000
_CHUNK_BYTES = 1 << 20
_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252"]


def _is_plain_ascii(start: bytes) -> bool:
    return start.isascii() and b"\0" not in start  # UTF-16 has zeros.


def encoding_of(path: Path) -> str:
    """Judged by the first chunk that is not ASCII, as a file may be larger than memory."""
    with path.open("rb") as file:
        chunks = iter(partial(file.read, _CHUNK_BYTES), b"")
        if not (sample := next(filterfalse(_is_plain_ascii, chunks), b"")):
            return "utf-8"
        sample += b"" if b"\0" in sample else file.readline(MAX_LINE_BYTES)  # Whole characters.
    from charset_normalizer import from_bytes

    # A table is no prose, so any degree of mess passes, and what reads as UTF-8 is UTF-8.
    fitting = from_bytes(sample, cp_isolation=_ENCODINGS, threshold=1, preemptive_behaviour=False)
    with_lines = (match for match in fitting if set(str(match)) & set("\r\n"))
    best = min(with_lines, key=lambda m: ("\0" in str(m), m.encoding != "utf_8"), default=None)
    name = codecs.lookup(best.encoding).name if best else "utf-8"
    return "utf-8-sig" if sample.startswith(codecs.BOM_UTF8) else name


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
            # A large file needs its encoding only once ASCII ends.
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
