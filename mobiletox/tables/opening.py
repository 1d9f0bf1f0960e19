"""Opens an input once, as lines of text or as tables."""

from collections.abc import Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from mobiletox.errors import InputError, Message
from mobiletox.log import File, Log
from mobiletox.model.contracts import Table
from mobiletox.tables.delimited import delimited_grid
from mobiletox.tables.files import container, find, is_path, unpacked
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import Headings, claims
from mobiletox.tables.parquet import parquet_grid
from mobiletox.tables.text import Text
from mobiletox.tables.typed import all_sqlite_grids, data_frame_grid, sqlite_grids
from mobiletox.tables.units import squeeze
from mobiletox.tables.workbook import workbook_grids

# A path, "-" for standard input, or a Polars, pandas or Arrow frame.
Source = Any

_OPENING_LINES = 5000
# An option or another input may give these, so a sheet without them still fits.
_SUPPLIED = {"fuel", "season", "calendar_year"}
_FEWEST_SHARED = 2


class Opened:
    """`known` finds the header row, and `table` is the one to prefer in a database."""

    def __init__(self, source: Source, log: Log, known: Headings, table: str) -> None:
        self.log, self._source, self._known, self._table = log, source, known, table
        self.name, self.container = f"the {table} frame", "frame"
        if is_path(source) or isinstance(source, File):
            self._file, self._part = unpacked(*find(source, log), log)
            self.name, self.container = self._file.name, container(self._file.path)

    @cached_property
    def text(self) -> Text:
        return Text(self._file, self.log)

    @cached_property
    def opening(self) -> list[str]:
        """The first lines that hold anything; none unless it is text."""
        if self.container != "text":
            return []
        first = islice(self.text.lines(), _OPENING_LINES)
        return [line.strip() for _, line in first if line.strip()]

    @property
    def content(self) -> list[str]:
        """The opening lines without comments."""
        return [line for line in self.opening if line[0] not in "*>#!"]

    @cached_property
    def grids(self) -> list[Grid]:
        """Its tables: one, or one a sheet."""
        match self.container:
            case "frame":
                return [data_frame_grid(self._source, self.name)]
            case "text":
                return [delimited_grid(self.text, self._known, self.log)]
            case "parquet":
                return [parquet_grid(self._file, self.log)]
            case "sqlite":
                return sqlite_grids(self._file, self._part, self._table, self.log)
            case "xlsx" | "xls":
                sheets = self._sheets
                if self._part is not None and self._part not in sheets:
                    raise InputError(
                        Message(
                            "no_such_sheet", file=self.name, sheet=self._part, sheets=list(sheets)
                        )
                    )
                return list(sheets.values()) if self._part is None else [sheets[self._part]]
        raise InputError(Message("container_not_read", file=self.name, kind=self.container))

    @cached_property
    def _sheets(self) -> dict[str, Grid]:
        return workbook_grids(self._file, self.container, self._known, self.log)

    @cached_property
    def all_grids(self) -> list[Grid]:
        """Every sheet or table of a file that can have several, whichever one was asked for."""
        if self.container == "sqlite":
            return all_sqlite_grids(self._file)
        return list(self._sheets.values()) if self.container in ("xlsx", "xls") else []

    def holds(self, table: Table) -> bool:
        return any(not lacking(grid, table) for grid in self.grids)

    def grid(self, table: Table) -> Grid:
        return pick(self.grids, table, self.log)


def lacking(grid: Grid, table: Table) -> int:
    """How many of the table's required columns the grid has no heading for."""
    found = claims(grid.header, table)
    return sum(not each.optional and name not in found for name, each in table.readable.items())


def _is_like(grid: Grid, best: Grid, table: Table) -> bool:
    """Whether it holds the table too, or would but for one heading."""
    own, wanted = (set(claims(each.header, table)) for each in (grid, best))
    needed = {name for name, column in table.readable.items() if not column.optional} - _SUPPLIED
    is_near = len(own & wanted) >= _FEWEST_SHARED and len(wanted - own) <= 1
    is_near &= len(set(map(squeeze, grid.header)) - set(map(squeeze, best.header)) - {""}) <= 1
    return (needed <= own and needed <= wanted) or is_near


def refuse_like_sheets(best: Grid, grids: Sequence[Grid], table: Table) -> None:
    alike = [grid.name for grid in grids if grid is best or _is_like(grid, best, table)]
    if len(alike) > 1:
        raise InputError(Message("several_sheets", sheets=alike))


def pick(grids: Sequence[Grid], table: Table, log: Log) -> Grid:
    """The one sheet that holds the table."""
    best = min(grids, key=lambda grid: (lacking(grid, table), -len(claims(grid.header, table))))
    refuse_like_sheets(best, grids, table)
    if len(grids) > 1:
        log.add_fact(best.name, "sheet", f"chosen from {len(grids)} by its headings")
    return best
