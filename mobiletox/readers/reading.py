"""Reads a grid as one of the tables of validation/schemas/, and gathers all its problems."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Literal

import polars as pl

from mobiletox.errors import Fault, InputError, Problem, show, some
from mobiletox.log import Log
from mobiletox.model.checking import allowed_text, faults
from mobiletox.model.contracts import LARGEST, Column, Table
from mobiletox.model.sources import DTYPES, allowed_values
from mobiletox.readers.cells import NumberReader, as_codes, as_names
from mobiletox.readers.grid import Grid
from mobiletox.readers.headers import claims, resembled

MAX_PROBLEMS = 10_000


def _kept(cells: pl.Series) -> pl.Series:
    """DuckDB cannot take a column that has no type."""
    return cells.cast(pl.String) if cells.dtype == pl.Null else cells


class Reading:
    """`batches` yields the good rows; `finish` raises if there were others.

    Unknown columns are kept as extra_<position>, reported or ignored. One that looks like a
    known column is refused if `strict`, else warned about.
    """

    def __init__(
        self,
        grid: Grid,
        table: Table,
        log: Log,
        unknown: Literal["keep", "report", "ignore"] = "report",
        strict: bool = True,
        hints: Mapping[str, str] | None = None,
    ) -> None:
        self.name, self.table = grid.name, table
        self.problems = grid.problems
        self.bad_rows = pl.DataFrame()
        self._grid, self._log, self._hints = grid, log, hints or {}
        self._numbers = NumberReader(grid.separator)
        self._unlisted = 0
        self._positions = self._match()
        self._batches = self._name_blank_headings()
        others = [i for i, h in enumerate(grid.header) if h and i not in self._positions.values()]
        self.extras = {f"extra_{i}": i for i in others} if unknown == "keep" else {}
        for position in others:
            fate = "kept" if self.extras else "unused"
            log.note(self.name, "column", f"{show(grid.header[position])} is {fate}")
        if unknown != "ignore":
            self._judge([grid.header[i] for i in others], unknown == "keep", strict)

    @property
    def headings(self) -> dict[str, str]:
        """In the file's order, each column that was read, and its name in a result."""
        names = {name: (position, name) for name, position in self._positions.items()}
        names |= {name: (i, self._grid.header[i]) for name, i in self.extras.items()}
        return {name: names[name][1] for name in sorted(names, key=names.__getitem__)}

    def has(self, column: str) -> bool:
        return column in self._positions

    def batches(self) -> Iterator[pl.DataFrame]:
        rows = 0
        for cells in self._batches:
            rows += cells.height
            if cells.height:
                yield self._good_rows(cells)
            if self._unlisted or len(self.problems) > MAX_PROBLEMS:
                self.finish()
        topic = "rows" if self._grid.has_headings else f"{self.table.name} rows"
        self._log.note(self.name, topic, f"{rows:,}")
        if self._numbers.saw_comma:
            self._log.note(self.name, "decimal mark", "comma")
        if not rows:
            if not any(problem.row != self._grid.header_row for problem in self.problems):
                self.refuse(None, None, Fault("the table is empty"), "at least one row of data")
            self.finish()

    def frame(self) -> pl.DataFrame:
        return pl.concat(self.batches(), how="vertical_relaxed")

    def refuse(self, row_id: int | None, column: str | None, value: object, allowed: str) -> None:
        file, row = self.name, row_id
        if row_id is not None and self._grid.locate:
            file, row = self._grid.locate(row_id, column)
        if column in self._positions and (typed := self.typed_heading(column)) != column:
            column = f"{show(typed)} ({column})"
        self.problems.append(Problem(file, row, column, value, allowed))

    def refuse_all(self, found: Iterable[tuple[int | None, str | None, object, str]]) -> None:
        for each in found:
            self.refuse(*each)

    def finish(self) -> None:
        if self.problems:
            ordered = sorted(dict.fromkeys(self.problems), key=lambda p: (p.file, p.row or 0))
            raise InputError(ordered, self._unlisted)

    def typed_heading(self, column: str) -> str:
        return self._grid.header[self._positions[column]]

    def _refuse_heading(self, column: str | None, value: object, allowed: str) -> None:
        self.problems.append(Problem(self.name, self._grid.header_row, column, value, allowed))

    def _match(self) -> dict[str, int]:
        header = self._grid.header
        found = claims(header, self.table)
        for name, positions in found.items():
            if len(positions) > 1:
                twice = some(show(header[position]) for position in positions)
                self._refuse_heading(name, Fault(f"is given twice, as {twice}"), "one such column")
            if self._grid.has_headings:
                self._log.note(self.name, "column", f"{show(header[positions[0]])} is {name}")
        for name, column in self.table.readable.items():
            if name not in found and not column.optional:
                hint = f" ({self._hints[name]})" if name in self._hints else ""
                headings = some(map(show, filter(None, header)), 12)
                missing = Fault(f"is missing among the headings {headings}")
                self._refuse_heading(name, missing, f"a column of this name{hint}")
        return {name: positions[0] for name, positions in found.items()}

    def _name_blank_headings(self) -> Iterator[pl.DataFrame]:
        """A column without a heading gets one if it holds anything."""
        header, batches = self._grid.header, self._grid.batches
        if all(header) or (first := next(batches, None)) is None:
            return batches
        for position, heading in enumerate(header):
            if not heading and as_names(first.to_series(position)).count():
                header[position] = f"column_{position + 1}"
        return chain([first], batches)

    def _judge(self, headings: list[str], kept: bool, strict: bool) -> None:
        absent = [each for name, each in self.table.readable.items() if not self.has(name)]
        for heading in headings:
            if meant := resembled(heading, absent):
                column = self.table.columns[meant]
                advice = f"it looks like {meant} ({column.description}), so rename it"
                if strict:
                    self._refuse_heading(show(heading), None, f"a known heading; {advice}")
                else:
                    self._log.warn(f"{self.name}: {show(heading)} is only passed on; {advice}")
        if headings and not kept:
            self._log.warn(f"{self.name}: columns not used: {some(map(show, headings), 10)}")
        names = Counter(name.lower() for name in self.headings.values())
        for name in (name for name, times in names.items() if times > 1):
            self._refuse_heading(show(name), Fault("is given twice"), "each heading once")

    def _good_rows(self, cells: pl.DataFrame) -> pl.DataFrame:
        raw = {name: cells.to_series(position) for name, position in self._positions.items()}
        columns = self.table.columns
        self._numbers.learn([raw[name] for name in raw if columns[name].type != "text"])
        row_ids = cells["row_id"]
        found = self._under_blank_headings(cells)
        frame = pl.DataFrame({"row_id": row_ids}).with_columns(
            *(self._convert(raw[name], columns[name], row_ids, found).alias(name) for name in raw),
            *(
                _kept(cells.to_series(position)).alias(name)
                for name, position in self.extras.items()
            ),
        )
        absent = [name for name in columns if name not in frame.columns]
        frame = frame.with_columns(pl.lit(None, DTYPES[columns[n].type]).alias(n) for n in absent)
        checked, self._unlisted = faults(frame, self.table, MAX_PROBLEMS, absent)
        # One message a cell is enough, and the first is the most direct.
        first = {fault[:2]: fault for fault in reversed(found + checked)}
        for row_id, column, value, allowed in reversed(first.values()):
            if column in absent and value is None:
                self._refuse_heading(column, Fault("is missing"), allowed)
            elif isinstance(value, float) and LARGEST < abs(value) < math.inf:
                self.refuse(row_id, column, Fault(f"{show(value)} is too large"), allowed)
            else:
                self.refuse(row_id, column, "" if value is None else value, allowed)
        bad = pl.col("row_id").is_in([row_id for row_id, _ in first])
        if any(not columns[name].optional for name in absent):
            bad = pl.lit(True)
        elif not first:
            return frame
        self.bad_rows = frame.filter(bad)
        return frame.filter(~bad)

    def _under_blank_headings(self, cells: pl.DataFrame) -> list[tuple[int, str, object, str]]:
        return [
            (row_id, str(position + 1), value, "cells only under a heading")
            for position, heading in enumerate(self._grid.header)
            if not heading
            for row_id, value in cells.select("row_id", pl.nth(position)).drop_nulls()[:9].rows()
            if str(value).strip()
        ]

    def _convert(
        self,
        cells: pl.Series,
        column: Column,
        row_ids: pl.Series,
        found: list[tuple[int, str, object, str]],
    ) -> pl.Series:
        if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Object, pl.Duration):
            allowed = allowed_text(column)
            raise InputError([Problem(self.name, None, column.name, cells.dtype, allowed)])
        if column.type == "text":
            return as_codes(cells, column) if allowed_values(column) else as_names(cells)
        numbers, reasons = self._numbers.read(cells, column)
        typed = numbers.cast(DTYPES[column.type], strict=False)
        if reasons is None and typed.dtype == numbers.dtype:
            return typed
        table = pl.DataFrame({"row_id": row_ids, "cell": cells}).with_columns(reason=reasons)
        if column.type == "integer" and numbers.dtype != pl.Int64:
            broken = numbers.is_not_null() & typed.ne_missing(numbers)
            table = table.with_columns(reason=pl.when(broken).then(pl.lit("")).otherwise("reason"))
        found += [
            (row_id, column.name, cell, reason or allowed_text(column))
            for row_id, cell, reason in table.drop_nulls("reason")[: MAX_PROBLEMS + 1].rows()
        ]
        return typed
