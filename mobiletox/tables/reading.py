"""Reads a grid as one of the tables of validation/schemas/, and gathers all its problems."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import polars as pl

from mobiletox.errors import Fault, InputError, Message, Problem, count, show
from mobiletox.log import Log
from mobiletox.model.checking import PANDERA_ROWS, Finding, allowed_text, faults
from mobiletox.model.contracts import LARGEST, Column, Table
from mobiletox.model.sources import DTYPES, allowed_values
from mobiletox.tables import cells as cell_types
from mobiletox.tables.cells import NumberReader, as_codes, as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.layout import Layout, Unknown

MAX_PROBLEMS = 10_000


class Reading:
    """`batches` yields the good rows; `finish` raises if there were others."""

    def __init__(
        self,
        grid: Grid,
        table: Table,
        log: Log,
        unknown: Unknown = "report",
        strict: bool = True,
        hints: Mapping[str, str] | None = None,
    ) -> None:
        self.name, self.table, self.grid, self.log = grid.name, table, grid, log
        self.problems = grid.problems
        self.bad_rows = pl.DataFrame()
        # For each coded column, the numbers that stood for codes, and what they were read as.
        self.numbered: dict[str, dict[str, str]] = {}
        # The columns whose unit is beyond doubt, as where a cell has a percent sign.
        self.in_sure_unit: set[str] = set()
        self._layout = Layout(grid, table, log, unknown, strict, hints or {})
        self.positions, self.extras = self._layout.positions, self._layout.extras
        self.units, self.headings = self._layout.units, self._layout.headings
        self._numbers = NumberReader(grid.separator)
        self._unlisted = 0
        self._non_detects: dict[str, int] = {}

    def has(self, column: str) -> bool:
        return column in self.positions

    def pass_through(self, column: str) -> None:
        """Keep a known column as it stands, like an unknown one."""
        position = self.positions.pop(column)
        self.units.pop(column, None)
        self.extras[f"extra_{position}"] = position
        self.headings = self._layout.headings

    def batches(
        self, may_be_empty: bool = False, with_pandera: bool = True
    ) -> Iterator[pl.DataFrame]:
        """Without Pandera its conditions run all the same, and the caller must show it the rows."""
        rows = 0
        for cells in self.grid.batches:
            if cells.height:
                yield self._good_rows(cells, whole=with_pandera and rows < PANDERA_ROWS)
            rows += cells.height
            if self._unlisted or len(self.problems) > MAX_PROBLEMS:
                self.finish()
        self.report(rows)
        if not rows and not may_be_empty:
            if not any(problem.row != self.grid.header_row for problem in self.problems):
                self.refuse(None, None, Fault("the table is empty"), Message("empty_table"))
            self.finish()

    def report(self, rows: int) -> None:
        topic = "rows" if self.grid.has_headings else f"{self.table.name} rows"
        self.log.add_fact(self.name, topic, f"{rows:,}")
        if self._numbers.saw_comma:
            self.log.add_fact(self.name, "decimal mark", "comma")
        for name, cells in self._non_detects.items():
            read = Message("non_detects", column=name, rows=cells)
            self.log.announce(self.name, "non-detects", read)

    def frame(self, with_pandera: bool = True) -> pl.DataFrame:
        return pl.concat(self.batches(with_pandera=with_pandera), how="vertical_relaxed")

    def checked(self) -> pl.DataFrame:
        """All rows, if all are good."""
        rows = self.frame()
        self.finish()
        return rows

    def refuse(self, row_id: int | None, column: str | None, value: object, allowed: str) -> None:
        file, row = self.name, row_id
        if row_id is not None and self.grid.locate:
            file, row = self.grid.locate(row_id, column)
        if column in self.positions and (typed := self.typed_heading(column)) != column:
            column = f"{show(typed)} ({column})"
        self.problems.append(Problem(file, row, column, value, allowed))

    def refuse_counted(
        self, row_id: int | None, column: str | None, value: object, allowed: str, rows: int
    ) -> None:
        """Rows of a Spark frame have no numbers, so their problem says how many have it."""
        if row_id is None:
            found = "is empty" if value is None else f"found {show(value)}"
            value = Fault(f"{found} in {count(rows, 'row')}")
        self.refuse(row_id, column, value, allowed)

    def finish(self) -> None:
        if self.problems:
            ordered = sorted(dict.fromkeys(self.problems), key=lambda p: (p.file, p.row or 0))
            raise InputError(ordered, self._unlisted)

    def typed_heading(self, column: str) -> str:
        return self.grid.header[self.positions[column]]

    def _good_rows(self, cells: pl.DataFrame, whole: bool) -> pl.DataFrame:
        raw = {name: cells.to_series(position) for name, position in self.positions.items()}
        columns = self.table.columns
        self._numbers.learn({name: raw[name] for name in raw if columns[name].type != "text"})
        row_ids = cells["row_id"]
        found = self._stray_cells(cells)
        frame = pl.DataFrame({"row_id": row_ids}).with_columns(
            *(self._convert(raw[name], columns[name], row_ids, found).alias(name) for name in raw),
            *(cell_types.kept(cells.to_series(i)).alias(name) for name, i in self.extras.items()),
        )
        absent = [name for name in columns if name not in frame.columns]
        frame = frame.with_columns(pl.lit(None, DTYPES[columns[n].type]).alias(n) for n in absent)
        frame = self._in_own_units(frame)
        checked, self._unlisted = faults(frame, self.table, MAX_PROBLEMS, absent, whole)
        # One message a cell is enough, and the first is the most direct.
        first = {fault[:2]: fault for fault in reversed(found + checked)}
        bad_ids = {row_id for row_id, _ in first}
        totals = self._total_rows(cells, bad_ids)
        for row_id, column, value, allowed in reversed(first.values()):
            if row_id in totals or column in self._layout.refused:
                continue
            if column in absent and value is None:
                self._layout.refuse(column, Fault("is missing"), allowed)
            elif isinstance(value, float) and LARGEST < abs(value) < math.inf:
                self.refuse(row_id, column, Fault(f"{show(value)} is too large"), allowed)
            else:
                self.refuse(row_id, column, "" if value is None else value, allowed)
        bad = pl.col("row_id").is_in(bad_ids)
        if any(not columns[name].optional for name in absent):
            bad = pl.lit(True)
        elif not first:
            return frame
        self.bad_rows = frame.filter(bad)
        return frame.filter(~bad)

    def _in_own_units(self, frame: pl.DataFrame) -> pl.DataFrame:
        for name in self.positions:
            if (other := self.table.columns[name].zero_is_missing_beside) in self.positions:
                missing = (frame[name] == 0) & (frame[str(other)] != 0)
                if rows := int(missing.sum()):
                    read = Message("zero_is_missing", column=name, beside=other, rows=rows)
                    self.log.announce(self.name, "zeros", read)
                    frame = frame.with_columns(pl.when(~missing.fill_null(False)).then(name))
        converted = (
            unit.convert(frame[name]) for name, unit in self.units.items() if unit.converts
        )
        return frame.with_columns(converted)

    def _stray_cells(self, cells: pl.DataFrame) -> list[Finding]:
        """Cells under no heading, and a spreadsheet's error values in any column."""
        found: list[Finding] = []
        names = {position: name for name, position in self.positions.items()}
        for position, heading in enumerate(self.grid.header):
            column = cells.to_series(position)
            if not heading:
                label, allowed = str(position + 1), Message("cell_without_heading")
                stray = as_names(column).is_not_null()
            elif self._numbers.is_plain(names.get(position)):
                continue
            elif (errors := cell_types.error_cells(column)) is not None:
                label = names.get(position, show(heading))
                stray, allowed = errors, Message("spreadsheet_error")
            else:
                continue
            listed = cells.filter(stray).select("row_id", column.name)[:MAX_PROBLEMS].rows()
            found += [(row_id, label, value, allowed) for row_id, value in listed]
        return found

    def _total_rows(self, cells: pl.DataFrame, bad_ids: set[int]) -> set[int]:
        """Refuses in one line each bad row that sums others up."""
        if not bad_ids or pl.String not in cells.dtypes:
            return set()
        texts = pl.col(pl.String).str.contains(cell_types.TOTAL)
        totals = cells.filter(pl.col("row_id").is_in(bad_ids), pl.any_horizontal(texts))["row_id"]
        for row_id in totals:
            self.refuse(row_id, None, Fault("is a total row"), Message("total_row"))
        return set(totals)

    def _convert(
        self, cells: pl.Series, column: Column, row_ids: pl.Series, found: list[Finding]
    ) -> pl.Series:
        if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Object, pl.Duration):
            allowed = allowed_text(column)
            raise InputError([Problem(self.name, None, column.name, cells.dtype, allowed)])
        if column.type == "text":
            if not allowed_values(column):
                return as_names(cells)
            return as_codes(cells, column, self.numbered.setdefault(column.name, {}))
        if column.non_detect and (none := cell_types.non_detects(cells, column.non_detect)).any():
            self._non_detects[column.name] = self._non_detects.get(column.name, 0) + int(none.sum())
            cells = cells.cast(pl.String).set(none, "0")
        stated = (
            replace(column, unit=self.units[column.name].name)
            if column.name in self.units
            else column
        )
        numbers, reasons = self._numbers.read(cells, stated)
        if reasons is not None and cells.cast(pl.String).str.contains("%", literal=True).any():
            self.in_sure_unit.add(column.name)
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
