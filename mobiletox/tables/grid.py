"""A table as it lies in a file: headings and unconverted cells, with the user's row numbers."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message, Problem, count
from mobiletox.log import Log
from mobiletox.tables.headers import Headings

MAX_COLUMNS = 1_000
HEADER_ROWS = 50
# The typed copy of a large text file, in the scratch folder.
PARSED = "parsed.parquet"

_MARKED_NOTE = re.compile(r"\s*([#*]|(notes?|sources?)\b)", re.IGNORECASE)
_NUMBER = re.compile(r"\s*[-+]?[\d.,]+\s*")

Row = tuple[int, list[str]]
# Parquet files that have the grid's columns in its order, each with the row_id of its first row.
ParquetParts = dict[Path, int]


@dataclass(eq=False)
class Grid:
    name: str
    header: list[str]
    # Frames with a column for each heading, in order, and then row_id. Read once.
    batches: Iterator[pl.DataFrame]
    separator: str | None = None
    header_row: int | None = None
    # Rows that could not be split into cells; it grows as the batches are read.
    problems: list[Problem] = field(default_factory=list)
    # The file and row that a user sees for a row_id and column, where they are not the obvious.
    locate: Callable[[int, str | None], tuple[str, int]] | None = None
    # Whether the header is the file's own, and not one that a reader gave it.
    has_headings: bool = True
    # The row over the header, which may state units.
    above: list[str] = field(default_factory=list)
    # All rows over the header.
    title_rows: list[list[str]] = field(default_factory=list)
    # Columns that a format has found under other headings, with their positions.
    assigned: dict[str, int] = field(default_factory=dict)
    # The headings that an option added, which the file does not have.
    supplied: list[str] = field(default_factory=list)
    # What a format knows of the file beyond its rows.
    details: dict[str, Any] = field(default_factory=dict)
    # All rows at once, for an engine to scan. It takes the types that text should be parsed to,
    # the fewest rows that are worth it, and a scratch folder; None means "read the batches".
    as_parquet: Callable[[list[pl.DataType], int, Path], ParquetParts | None] | None = None

    def __post_init__(self) -> None:
        check_width(self.name, len(self.header))

    def first_cells(self) -> pl.DataFrame:
        """The first batch, which can then still be read."""
        first = next(self.batches, None)
        self.batches = chain([] if first is None else [first], self.batches)
        return pl.DataFrame() if first is None else first

    def cells(self) -> pl.DataFrame:
        """All rows of a small table, which can then still be read."""
        batches = list(self.batches)
        self.batches = iter(batches)
        return pl.concat(batches, how="vertical_relaxed") if batches else pl.DataFrame()


def add_column(grid: Grid, heading: str, value: object) -> None:
    """For what an option supplies."""
    added = pl.lit(str(value)).alias(heading)
    grid.header, grid.as_parquet = [*grid.header, heading], None
    grid.supplied.append(heading)
    grid.batches = (cells.select(pl.exclude("row_id"), added, "row_id") for cells in grid.batches)


def check_width(name: str, width: int) -> None:
    if width > MAX_COLUMNS:
        raise InputError(Message("too_many_columns", file=name, columns=width, limit=MAX_COLUMNS))


def frame_grid(name: str, frame: pl.DataFrame) -> Grid:
    """A grid of a frame that mobiletox has made, and whose row_id points into a file."""
    header = [column for column in frame.columns if column != "row_id"]
    return Grid(name, header, iter([frame.select(*header, "row_id")]), has_headings=False)


def text_grid(name: str, columns: Sequence[str], rows: Sequence[Sequence[object]]) -> Grid:
    """A grid of lines that a format has split; each ends in its line number."""
    schema = {**dict.fromkeys(columns, pl.String()), "row_id": pl.Int64()}
    return frame_grid(name, pl.DataFrame(rows, schema, orient="row"))


def numbered(frame: pl.DataFrame, first_row: int) -> pl.DataFrame:
    renamed = frame.rename({name: f"cell_{index}" for index, name in enumerate(frame.columns)})
    return renamed.with_columns(row_id=pl.int_range(pl.len(), dtype=pl.Int64) + first_row)


def find_header(rows: Sequence[list[str]], known: Headings) -> tuple[int, int]:
    """The index of the row that names the most known columns, or else of the fullest; and score."""
    scores = [
        (len(set(filter(known.match, row))), sum(bool(cell.strip()) for cell in row))
        for row in rows
    ]
    best = max(range(len(rows)), key=lambda index: scores[index][0] or scores[index][1] / 1e6)
    return best, scores[best][0]


def row_above(rows: Sequence[list[str]], header: int) -> list[str]:
    return next((row for row in reversed(rows[:header]) if any(map(str.strip, row))), [])


class RowSorter:
    """Tells data from the blank rows, repeated headings and notes that people leave in tables."""

    def __init__(self, name: str, header: list[str], log: Log) -> None:
        self._name, self._header, self._log = name, header, log
        self._first_heading = next((cell for cell in header if cell.strip()), "")
        self._named_width = max((i + 1 for i, cell in enumerate(header) if cell.strip()), default=0)
        self._after_blank = False
        self._blank_rows = 0
        self._repeated_headers = 0
        self._notes: list[Row] = []
        # These are notes only if no data follows them.
        self.undecided: list[Row] = []
        self.problems: list[Problem] = []

    def frame(self, rows: Iterator[Row]) -> pl.DataFrame:
        width = len(self._header)
        data = []
        for number, cells in self._data(rows):
            if len(cells) < self._named_width or any(cell.strip() for cell in cells[width:]):
                allowed = Message("row_width", expected=self._named_width, cells=len(cells))
                self.problems.append(Problem(self._name, number, None, None, allowed))
            else:
                data.append((number, cells))
        columns = {
            f"cell_{i}": [cells[i] or None if i < len(cells) else None for _, cells in data]
            for i in range(width)
        }
        frame = pl.DataFrame(columns, dict.fromkeys(columns, pl.String))
        return frame.with_columns(row_id=pl.Series([number for number, _ in data], dtype=pl.Int64))

    def report(self) -> None:
        if self._blank_rows:
            self._log.add_fact(self._name, "skipped", count(self._blank_rows, "blank row"))
        if self._repeated_headers:
            self._log.skipped(self._name, Message("skipped_headers", rows=self._repeated_headers))
        if notes := self._notes + self.undecided:
            quoted = {number: " ".join(cells).strip() for number, cells in notes}
            self._log.skipped(self._name, Message("skipped_notes", notes=quoted))

    def _data(self, rows: Iterator[Row]) -> Iterator[Row]:
        for number, cells in rows:
            filled = [cell for cell in cells if cell.strip()]
            sparse = len(filled) * 2 < self._named_width
            if not filled:
                self._blank_rows += 1
                self._after_blank = True
            elif filled[0] == self._first_heading and cells == self._header:
                self._repeated_headers += 1
            elif sparse and len(filled) == 1 and filled[0].startswith("#"):
                self._notes.append((number, cells))
            elif sparse and self._may_be_note(filled):
                self.undecided.append((number, cells))
            else:
                yield from self.undecided
                yield number, cells
                self.undecided, self._after_blank = [], False

    def _may_be_note(self, filled: list[str]) -> bool:
        numbers = sum(bool(_NUMBER.fullmatch(cell)) for cell in filled)
        if _MARKED_NOTE.match(filled[0]):
            return numbers <= 1  # As in "Source: EPA, 2002".
        return not numbers and (len(filled) == 1 or self._after_blank)
