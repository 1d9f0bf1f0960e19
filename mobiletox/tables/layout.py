"""Lays a grid's headings and units against a contract, before any row is read."""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import chain
from typing import Literal

from mobiletox.errors import Fault, InputError, Message, Problem, show, some
from mobiletox.log import Log
from mobiletox.model.contracts import Column, Table
from mobiletox.tables.cells import as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import Headings, claims, resembled
from mobiletox.tables.units import Unit, own_unit, squeeze, states_no_unit, unit_for, units_of_row

Unknown = Literal["keep", "report", "ignore"]

_TRANSPOSED_NAMES = 3
_DASHES = re.compile(r"[\s(\[]*[-\u2010-\u2015\u2212]+[\s)\]]*")


def _without_units(cells: list[str]) -> list[str] | None:
    """A row of units for columns that have none, as in "-, years, -"."""
    is_such = any(_DASHES.fullmatch(cell) for cell in cells) and all(map(states_no_unit, cells))
    return [""] * len(cells) if is_such else None


def lookalike(heading: str, meant: Column) -> Message:
    unit = own_unit(meant) if meant.type == "number" else None
    figures = {"meant": meant.name, "about": meant.description, "unit": unit}
    return Message("unknown_heading", heading=heading, **figures)


class Layout:
    """Unknown columns are kept as extra_<position>, reported or ignored. One that looks like a
    known column is refused if `strict`; otherwise the caller must look at them."""

    def __init__(
        self,
        grid: Grid,
        table: Table,
        log: Log,
        unknown: Unknown,
        strict: bool,
        hints: Mapping[str, str],
    ) -> None:
        self._grid, self._table, self._log = grid, table, log
        found = claims(grid.header, table) | {n: [i] for n, i in grid.assigned.items()}
        self.positions = {name: positions[0] for name, positions in found.items()}
        self.units = self._units(self._read_first_rows())
        header = grid.header
        for name, positions in found.items():
            if len(positions) > 1:
                twice = some(show(header[position]) for position in positions)
                self.refuse(name, Fault(f"is given twice, as {twice}"), Message("column_repeated"))
            if grid.has_headings:
                log.add_fact(grid.name, "column", f"{show(header[positions[0]])} is {name}")
        others = [i for i, h in enumerate(header) if h and i not in self.positions.values()]
        self.extras = {f"extra_{i}": i for i in others} if unknown == "keep" else {}
        for position in others if grid.has_headings else []:
            fate = "kept" if self.extras else "unused"
            log.add_fact(grid.name, "column", f"{show(header[position])} is {fate}")
        # Columns whose absence has been explained.
        self.refused: set[str] = set()
        if unknown != "ignore":
            self._judge([header[i] for i in others], unknown == "keep", strict)
        self._refuse_missing(hints)

    @property
    def headings(self) -> dict[str, str]:
        """In the file's order, each column that is read, and its name in a result."""
        names = {name: (position, name) for name, position in self.positions.items()}
        names |= {name: (i, self._grid.header[i]) for name, i in self.extras.items()}
        return {name: names[name][1] for name in sorted(names, key=names.__getitem__)}

    def refuse(self, column: str | None, value: object, allowed: str) -> None:
        grid = self._grid
        grid.problems.append(Problem(grid.name, grid.header_row, column, value, allowed))

    def _read_first_rows(self) -> list[str]:
        """Names blank headings over filled columns. Returns the units stated beside the header."""
        grid = self._grid
        above = units_of_row(grid.above, grid.header) or []
        if (first := next(grid.batches, None)) is None:
            return above
        below = None
        if first.height and grid.has_headings:
            self._refuse_transposed(as_names(first.to_series().head(100)).drop_nulls().to_list())
            cells = [
                "" if cell is None or heading in grid.supplied else str(cell)
                for heading, cell in zip(grid.header, first.row(0), strict=False)
            ]
            if below := units_of_row(cells, grid.header) or _without_units(cells):
                self._log.announce(
                    grid.name, "units", Message("row_of_units", row=first["row_id"][0])
                )
                first = first[1:]
        for position, heading in enumerate(grid.header):
            if not heading and as_names(first.to_series(position)).count():
                grid.header[position] = f"column_{position + 1}"
        grid.batches = chain([first], grid.batches)
        return below if below and any(below) else above

    def _refuse_transposed(self, first_column: list[str]) -> None:
        downward = len(claims(first_column, self._table))
        if downward >= _TRANSPOSED_NAMES and downward > len(self.positions):
            raise InputError(Message("transposed", file=self._grid.name))

    def _units(self, stated: list[str]) -> dict[str, Unit]:
        known, units = Headings(self._table.readable.values()), {}
        for name, position in self.positions.items():
            column, heading = self._table.columns[name], self._grid.header[position]
            match = known.match(heading)
            unit = match.unit if match else None
            if column.type == "number" and position < len(stated) and stated[position]:
                beside = unit_for(squeeze(stated[position]), column)
                if beside is None or unit not in (None, beside):
                    fault = f"its unit is given as {show(stated[position])}"
                    fault += (
                        ", unlike in its heading" if beside else ", which has no exact conversion"
                    )
                    self.refuse(
                        show(heading),
                        Fault(fault),
                        Message("unit_not_converted", unit=own_unit(column)),
                    )
                unit = beside
            if unit:
                units[name] = unit
                if unit.converts:
                    units_named = {"from_unit": unit.name, "to_unit": own_unit(column)}
                    converted = Message("unit_converted", heading=heading, **units_named)
                    self._log.announce(self._grid.name, "unit", converted)
                elif unit.mass:
                    self._log.add_fact(self._grid.name, "unit", f"{name} is in {unit.name}")
        return units

    def _judge(self, headings: list[str], kept: bool, strict: bool) -> None:
        name = self._grid.name
        absent = [each for key, each in self._table.readable.items() if key not in self.positions]
        for heading in headings if strict else []:
            if meant := resembled(heading, absent):
                self.refuse(show(heading), None, lookalike(heading, self._table.columns[meant]))
                self.refused.add(meant)
        if headings and not kept:
            self._log.say(Message("columns_not_used", file=name, headings=headings))
        names = Counter(heading.lower() for heading in self.headings.values())
        for heading in (heading for heading, times in names.items() if times > 1):
            self.refuse(show(heading), Fault("is given twice"), Message("heading_repeated"))

    def _refuse_missing(self, hints: Mapping[str, str]) -> None:
        headings = some(map(show, filter(None, self._grid.header)), 12)
        for name, column in self._table.readable.items():
            if not column.optional and name not in {*self.positions, *self.refused}:
                missing = Fault(f"is missing among the headings {headings}")
                self.refuse(name, missing, Message("missing_column", hint=hints.get(name)))
