"""MOVES's table movesoutput, however it was exported, and the table movesrun beside it."""

import re
from collections.abc import Iterator

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import Inventory, as_records, headed, mass_unit_of, one_of
from mobiletox.tables.cells import MISSING, as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened
from mobiletox.tables.units import squeeze

_SUMMED_OVER = ["0", "0.0", *MISSING, *map(str.upper, MISSING)]
_AMOUNT = "emissionQuant"
# What a query or a pivot table puts around the amount's name. A unit may follow.
_DECORATED = re.compile(r"(?:sum|total|of|round)*[a-z]?emissionquant(?:sum|total|in)*\d?(\w*)")
_PERIODS = {
    "year": "year", "month": "month", "portionofweek": "week-part", "portionofaweek": "week-part",
    "week": "week-part", "24hourday": "day", "day": "day", "hour": "hour",
}  # fmt: skip
_OTHER_IDS = {"sourcetypeid", "fueltypeid", "processid", "regclassid", "scc"}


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


def _read_runs(opened: Opened, inventory: Inventory) -> None:
    for grid in opened.all_grids:
        names = list(map(squeeze, grid.header))
        if "massunits" in names and "pollutantid" not in names and (cells := grid.cells()).height:
            opened.log.note(grid.name, "rows", f"{cells.height:,}")
            for texts in zip(*map(as_names, cells), strict=True):
                run = dict(zip(names, texts, strict=False))
                period = _PERIODS.get(squeeze(run.get("outputtimeperiod") or ""))
                unit = mass_unit_of(run["massunits"] or "")
                inventory.runs[run.get("movesrunid")] = (unit, period)


def moves_records(grid: Grid, inventory: Inventory, opened: Opened, request: Request) -> Grid:
    """MOVES writes NULL or 0 for what a run sums over."""
    _read_runs(opened, inventory)
    grid = as_records(grid, inventory, opened, request)
    keys = [i for i, heading in enumerate(grid.header) if squeeze(heading).endswith(("id", "scc"))]
    grid.batches = _without_zeros(grid.batches, keys)
    return grid


def _name_the_amount(grid: Grid, inventory: Inventory, opened: Opened) -> None:
    """A heading such as sum(emissionQuant) or emissionQuant (kg) is the amount's."""
    names = list(map(squeeze, grid.header))
    if squeeze(_AMOUNT) in names:
        return
    matches = ((place, _DECORATED.fullmatch(name)) for place, name in enumerate(names))
    found = [(place, m[1]) for place, m in matches if m and (not m[1] or mass_unit_of(m[1]))]
    if len(found) != 1:
        raise InputError(Message("moves_amount_heading", file=grid.name, headings=grid.header))
    place, unit = found[0]
    opened.log.note(grid.name, "column", f"{grid.header[place]!r} is {_AMOUNT}")
    grid.header[place], inventory.mass_unit = _AMOUNT, mass_unit_of(unit)


def _take_mass_of_rate_unit(grid: Grid) -> None:
    """In the table movesrates, "units" is that of emissionRate: emissionQuant's per activity."""
    names = list(map(squeeze, grid.header))
    if {"emissionrate", "units"} <= set(names):
        place = names.index("units")
        grid.batches = (
            cells.with_columns(cells.to_series(place).cast(pl.String).str.replace("/.*", ""))
            for cells in grid.batches
        )


def _outputs(opened: Opened) -> list[Grid]:
    """Also those whose amount has another name, so that the refusal can say so."""
    with_ids = headed(opened, {"pollutantid"})
    named = [g for g in with_ids if "emissionquant" in " ".join(map(squeeze, g.header))]
    rates = {"rateperdistance", "ratepervehicle", "rateperstart", "rateperhour"}
    if named or headed(opened, rates) or _activity(opened):
        return named
    return headed(opened, {"pollutantid"}, _OTHER_IDS)


def _activity(opened: Opened) -> list[Grid]:
    return headed(opened, {"activitytypeid"}, {"activity"})


def _read(opened: Opened, request: Request) -> Grid:
    if not (grids := _outputs(opened)):
        raise InputError(Message("moves_activity", file=opened.name))
    grid, inventory = one_of(grids, opened), Inventory("MOVES output")
    _name_the_amount(grid, inventory, opened)
    _take_mass_of_rate_unit(grid)
    return moves_records(grid, inventory, opened, request)


FORMAT = Format("MOVES output", "emissions", lambda o: bool(_outputs(o) or _activity(o)), _read)
