"""MOVES's table movesoutput, however it was exported, and the table movesrun beside it."""

import re
from collections.abc import Iterator

import polars as pl

from mobiletox.errors import InputError, Message, Problem
from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import Inventory, as_records, headed, mass_unit_of, one_of
from mobiletox.model.sources import source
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
    "week": "week-part", "wkprt": "week-part", "24hourday": "day", "day": "day", "hour": "hour",
}  # fmt: skip
_PERIODS_OF_MOVES = ["Year", "Month", "WkPrt", "Day", "Hour"]
_OF_A_RUN = {"massunits", "outputtimeperiod"}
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


def period_of(text: str) -> str | None:
    return _PERIODS.get(squeeze(text))


def _stated(grid: Grid, run: dict[str, str | None]) -> tuple[str | None, str | None]:
    """A run's unit and period. One that is filled in and not known is refused."""
    found = []
    for heading, read, allowed in (
        ("massUnits", mass_unit_of, source("mass_unit")["mass_unit"].to_list()),
        ("outputTimePeriod", period_of, _PERIODS_OF_MOVES),
    ):
        text = run.get(heading.lower()) or ""
        found.append(None if text.lower() in MISSING else read(text))
        if text.lower() not in MISSING and found[-1] is None:
            choices = "one of " + ", ".join(allowed)
            raise InputError([Problem(grid.name, None, heading, text, choices)])
    return found[0], found[1]


def _read_runs(output: Grid, opened: Opened, inventory: Inventory) -> None:
    """From the table movesrun, or from its columns where a query has joined them to the output."""
    for grid in opened.all_grids:
        names = list(map(squeeze, grid.header))
        if _OF_A_RUN & set(names) and "pollutantid" not in names and (cells := grid.cells()).height:
            opened.log.add_fact(grid.name, "rows", f"{cells.height:,}")
            for texts in zip(*map(as_names, cells), strict=True):
                run = dict(zip(names, texts, strict=False))
                inventory.runs[run.get("movesrunid")] = _stated(grid, run)
    if "outputtimeperiod" in (names := list(map(squeeze, output.header))):
        output.batches = _with_periods(
            output, output.batches, names.index("outputtimeperiod"), inventory
        )


def _with_periods(
    grid: Grid, batches: Iterator[pl.DataFrame], position: int, inventory: Inventory
) -> Iterator[pl.DataFrame]:
    for cells in batches:
        for text in as_names(cells.to_series(position)).unique().drop_nulls():
            period = _stated(grid, {"outputtimeperiod": text})[1]
            if inventory.runs.setdefault(None, (None, period))[1] != period:
                raise InputError(Message("runs_differ", file=grid.name))
        yield cells.with_columns(pl.lit(None, pl.String).alias(cells.columns[position]))


def moves_records(grid: Grid, inventory: Inventory, opened: Opened, request: Request) -> Grid:
    """MOVES writes NULL or 0 for what a run sums over."""
    _read_runs(grid, opened, inventory)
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
    opened.log.add_fact(grid.name, "column", f"{grid.header[place]!r} is {_AMOUNT}")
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
