"""CSV and its relatives, read in blocks so that size does not matter."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path

import polars as pl

from mobiletox.errors import InputError, Message, Problem, count
from mobiletox.log import Log
from mobiletox.tables.grid import (
    HEADER_ROWS,
    PARSED,
    Grid,
    ParquetParts,
    Row,
    RowSorter,
    find_header,
    numbered,
    row_above,
)
from mobiletox.tables.headers import Headings
from mobiletox.tables.text import Text

SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar"}


def has_overlong_line(block: bytes) -> bool:
    """Such a line may hold a cell past the limit, which only the line by line reader refuses."""
    limit, start = csv.field_size_limit(), 0
    while len(block) - start > limit:
        if not (start := block.rfind(b"\n", start, start + limit + 1) + 1):
            return True
    return False


def delimited_grid(text: Text, known: Headings, log: Log) -> Grid:
    name, pieces = text.name, text.byte_blocks()
    first = next(pieces, b"").decode()
    if not first.strip():
        raise InputError(Message("empty_file", file=name))
    starts = {separator: _opening_rows(first, separator) for separator in SEPARATORS}
    found = {key: find_header([row for _, row in rows], known) for key, rows in starts.items()}
    separator = max(found, key=lambda key: (found[key][1], len(starts[key][found[key][0]][1])))
    index = found[separator][0]
    header_line, header = starts[separator][index]
    log.add_fact(name, "format", f"text separated by {SEPARATORS[separator]}")
    if index:
        log.add_fact(name, "skipped", f"{count(index, 'row')} above the header")
    body = "".join(islice(io.StringIO(first), header_line, None))
    header_text = first[: len(first) - len(body)].rstrip("\n").rpartition("\n")[2]
    # Where the header is padded to line up columns, so are the cells.
    padded = (
        re.search(f"[{separator}] | [{separator}]", re.sub('"[^"]*"', "x", header_text)) is not None
    )
    reader = _BlockReader(name, header, separator, padded, header_line, log)
    batches = reader.batches(chain([body.encode()], pieces))
    return Grid(
        name,
        [cell.strip() for cell in header],
        batches,
        separator,
        header_line,
        reader.sorter.problems,
        above=row_above([row for _, row in starts[separator]], index),
        title_rows=[row for _, row in starts[separator][:index]],
        as_parquet=None
        if padded or separator == ";"
        else partial(_as_parquet, text, separator, header_line),
    )


def _as_parquet(
    text: Text,
    separator: str,
    header_line: int,
    types: list[pl.DataType],
    fewest_rows: int,
    scratch: Path,
) -> ParquetParts | None:
    """Parses a file of nothing but full rows in one go. A short or blank row leaves its last cell
    empty, which sends the file to the block reader."""
    if not (path := text.utf8_path) or path.stat().st_size < fewest_rows * 2 * len(types):
        return None
    copy, schema = scratch / PARSED, {f"cell_{i}": kind for i, kind in enumerate(types)}
    pl.scan_csv(
        path.resolve(), has_header=False, separator=separator, skip_lines=header_line,
        schema=schema, glob=False,
    ).sink_parquet(copy, compression="uncompressed")  # fmt: skip
    rows, full = (
        pl.scan_parquet(copy, glob=False).select(pl.len(), pl.last().count()).collect().row(0)
    )
    return {copy: header_line + 1} if rows == full >= fewest_rows else None


def _opening_rows(text: str, separator: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for cells in islice(reader, HEADER_ROWS):
            rows.append((reader.line_num, cells))
    except csv.Error:
        pass  # Under the wrong separator, or in the body, where the block reader names the row.
    return rows or [(1, [])]


class _BlockReader:
    def __init__(
        self, name: str, header: list[str], separator: str, padded: bool, line: int, log: Log
    ) -> None:
        self._name, self._header, self._separator = name, header, separator
        self._padded, self._lines_read = padded, line
        self.sorter = RowSorter(name, [cell.strip() for cell in header] if padded else header, log)

    def batches(self, pieces: Iterator[bytes]) -> Iterator[pl.DataFrame]:
        for block in pieces:
            plain = self._plain(block)
            yield self.sorter.frame(self._rows(block.decode(), pieces)) if plain is None else plain
        self.sorter.report()

    def _plain(self, block: bytes) -> pl.DataFrame | None:
        """A large block with nothing but full rows, read many times faster by Polars."""
        lines, width = block.count(b"\n"), len(self._header)
        regular = block.count(self._separator.encode()) == lines * (width - 1)
        if lines < 1_000 or not regular or self._padded or self.sorter.undecided:
            return None
        if has_overlong_line(block):
            return None
        try:
            frame = pl.read_csv(
                block, has_header=False, separator=self._separator, infer_schema=False
            )
        except pl.exceptions.PolarsError:
            return None
        if frame.shape != (lines, width):
            return None
        frame = frame.select(pl.all().replace("", None))
        sparse = frame.select(pl.sum_horizontal(pl.all().is_null()).max()).item() * 2 > width
        if sparse or (frame.to_series() == self._header[0]).any():
            return None
        self._lines_read += lines
        return numbered(frame, self._lines_read - lines + 1)

    def _rows(self, block: str, pieces: Iterator[bytes]) -> Iterator[Row]:
        available = block.count("\n")

        def lines() -> Iterator[str]:
            nonlocal available
            yield from io.StringIO(block)
            # A quoted cell may run on into the next block.
            for piece in pieces:
                available += piece.count(b"\n")
                yield from io.StringIO(piece.decode())

        reader = csv.reader(
            lines(), delimiter=self._separator, skipinitialspace=self._padded, strict=True
        )
        while reader.line_num < available:
            number = self._lines_read + reader.line_num + 1
            try:
                cells = next(reader)
            except csv.Error as error:
                allowed = Message("unclosed_cell", limit=csv.field_size_limit(), reason=error)
                raise InputError([Problem(self._name, number, None, None, allowed)]) from None
            yield number, [cell.strip() for cell in cells] if self._padded else cells
        self._lines_read += available
