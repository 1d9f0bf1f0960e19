"""MOVES's table movesoutput, however it was exported."""

from collections.abc import Iterator

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import Inventory, as_records, headed, one_of
from mobiletox.tables.cells import MISSING
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened
from mobiletox.tables.units import squeeze

_SUMMED_OVER = ["0", "0.0", *MISSING, *map(str.upper, MISSING)]


def _without_zeros(batches: Iterator[pl.DataFrame], positions: list[int]) -> Iterator[pl.DataFrame]:
    for cells in batches:
        columns = [cells.to_series(position) for position in positions]
        yield cells.with_columns(
            pl.when(~each.is_in(_SUMMED_OVER) if each.dtype == pl.String else each != 0)
            .then(each)
            .alias(each.name)
            for each in columns
            if each.dtype == pl.String or each.dtype.is_numeric()
        )


def moves_records(grid: Grid, inventory: Inventory, opened: Opened, request: Request) -> Grid:
    """MOVES writes NULL or 0 for what a run sums over."""
    grid = as_records(grid, inventory, opened, request)
    keys = [i for i, heading in enumerate(grid.header) if squeeze(heading).endswith(("id", "scc"))]
    grid.batches = _without_zeros(grid.batches, keys)
    return grid


def _outputs(opened: Opened) -> list[Grid]:
    return headed(opened, {"pollutantid"}, {"emissionquant"})


def _activity(opened: Opened) -> list[Grid]:
    return headed(opened, {"activitytypeid"}, {"activity"})


def _read(opened: Opened, request: Request) -> Grid:
    if not (grids := _outputs(opened)):
        raise InputError(Message("moves_activity", file=opened.name))
    return moves_records(one_of(grids, opened), Inventory("MOVES output"), opened, request)


FORMAT = Format("MOVES output", "emissions", lambda o: bool(_outputs(o) or _activity(o)), _read)
