"""What the formats of today's inventories share: each gives rows of inventory_record."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import Request
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.tables.cells import as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import claims
from mobiletox.tables.opening import Opened, lacking
from mobiletox.tables.units import squeeze

MONTHS = [f"{name}_value" for name in "jan feb mar apr may jun jul aug sep oct nov dec".split()]  # noqa: SIM905
# Most rows are of other pollutants, and each batch that is checked has a fixed cost.
_BATCH_ROWS = 150_000


@dataclass
class Inventory:
    """What a file says of itself, beyond its rows."""

    title: str
    mass_unit: str | None = None
    period: str | None = None
    # What a rate is per; None for amounts.
    rate_per: str | None = None
    calendar_year: int | None = None
    country: str = "US"
    other_pollutants: Counter[str] = field(default_factory=Counter)
    # How many sources have toxics of their own, but no VOC or TOG that counts.
    lone_toxics: int = 0
    # Each MOVES run's unit and period, from the table movesrun in the same file.
    runs: dict[str | None, tuple[str | None, str | None]] = field(default_factory=dict)
    # The keys of these keep their order. Siblings are the file's other sheets or tables.
    countries: dict[str, None] = field(default_factory=dict)
    unused_columns: dict[str, None] = field(default_factory=dict)
    unused_lines: dict[str, None] = field(default_factory=dict)
    siblings: list[str] = field(default_factory=list)


def mass_unit_of(text: str) -> str | None:
    listed = source("mass_unit").select("mass_unit", "spellings").rows()
    return next((unit for unit, words in listed if squeeze(text) in words.split()), None)


def headed(opened: Opened, *choices: set[str]) -> list[Grid]:
    """The tables that have a heading of each choice."""
    return [g for g in opened.grids if all(c & set(map(squeeze, g.header)) for c in choices)]


def pollutant_codes(cells: pl.Series) -> pl.Series:
    """EXH__71-43-2 is 71432, and 87.0 is 87."""
    return cells.str.to_uppercase().str.replace(r"^[A-Z]+__", "").str.replace_all(r"-|\.0*$", "")


def _wanted(
    batches: Iterator[pl.DataFrame], position: int, known: pl.Series, inventory: Inventory
) -> Iterator[pl.DataFrame]:
    held: list[pl.DataFrame] = []
    for cells in batches:
        codes = cells.to_series(position)
        distinct, rows = codes.drop_nulls().value_counts().get_columns()
        names = as_names(distinct)
        is_other = ~pollutant_codes(names).is_in(known.implode())
        for name, number in zip(names.filter(is_other), rows.filter(is_other), strict=True):
            inventory.other_pollutants[name] += number
        others = codes.is_in(distinct.filter(is_other).implode())
        held.append(cells.filter(~others.fill_null(False)))
        if sum(map(len, held)) >= _BATCH_ROWS:
            yield pl.concat(held, how="vertical_relaxed")
            held = []
    if held:
        yield pl.concat(held, how="vertical_relaxed")


def as_records(grid: Grid, inventory: Inventory, opened: Opened, request: Request) -> Grid:
    """The grid without the rows of pollutants that the method has no use for, which are counted."""
    opened.log.add_fact(grid.name, "layout", inventory.title)
    known = request.engine.frame("select pollutant_code from inventory_pollutant").to_series()
    for position in claims(grid.header, tables()["inventory_record"]).get("pollutant_code", [])[:1]:
        grid.batches = _wanted(grid.batches, position, known, inventory)
    inventory.siblings = [each.name for each in opened.all_grids if each.name != grid.name]
    grid.details["inventory"] = inventory
    return grid


def one_of(grids: list[Grid], opened: Opened) -> Grid:
    """Also a sheet in another inventory's layout must not vanish."""
    record = tables()["inventory_record"]
    fitting = [each.name for each in opened.grids if each in grids or not lacking(each, record)]
    if len(fitting) > 1:
        raise InputError(Message("several_sheets", sheets=fitting))
    return grids[0]
