"""FUELS: a table, MOVES tables, a MOBILE6 deck or a published fuel's name."""

import os
from dataclasses import dataclass
from difflib import get_close_matches

import polars as pl

from mobiletox.errors import InputError, count, some
from mobiletox.log import Log
from mobiletox.model.contracts import OXYGENATE_COLUMNS, Table, tables
from mobiletox.model.engine import Engine
from mobiletox.model.sources import source as source_table
from mobiletox.readers.deck import Scenario, deck_grid, read_deck
from mobiletox.readers.grid import Grid, frame_grid
from mobiletox.readers.headers import claims, squeeze
from mobiletox.readers.moves import formulation_table, moves_grid
from mobiletox.readers.opening import Source, find, lacking, layout_of, open_grid, open_grids, pick
from mobiletox.readers.reading import Reading

# Up to this, ethanol is more likely a fraction typed for a percent than a trace.
_SUSPECT_VOL_PCT = 0.2
_HINTS = {
    "season": "or pass --season",
    "benzene_vol_pct": "only adjust and speciate do without; validate those with --kind scenario",
}


@dataclass
class Fuels:
    reading: Reading
    rows: pl.DataFrame
    deck: list[Scenario]


def named_fuels(engine: Engine) -> pl.DataFrame:
    """The published fuels: the EPA appendix, and the NCHRP report's New York fuel."""
    listed = [engine.frame("select * from published_fuel"), source_table("nchrp_new_york_fuel")]
    rows = pl.concat(listed, how="diagonal").sort("fuel", "season")
    rows = rows.with_columns(pl.col(OXYGENATE_COLUMNS).fill_null(0))
    return rows.select(name for name in tables()["fuel"].columns if name in rows)


def is_name(source: Source) -> bool:
    return isinstance(source, str) and "." not in source and not os.path.lexists(source)


def _published_grid(name: str, engine: Engine) -> Grid:
    published = named_fuels(engine)
    rows = published.filter(pl.col("fuel") == name.lower())
    if rows.is_empty():
        close = get_close_matches(name.lower(), set(published["fuel"]))
        advice = f"did you mean {some(close)}?" if close else "those are named like atlanta-2007"
        raise InputError(f"{name}: no such file, and no published fuel of that name; {advice}")
    return frame_grid(name, rows.with_row_index("row_id", offset=1))


def _table_grid(source: Source, supply: Source | None, table: Table, log: Log) -> tuple[Grid, bool]:
    """The grid, and whether it comes from MOVES tables."""
    formulations, supplies = formulation_table(), tables()["moves_supply"]
    grids = open_grids(source, [table, formulations, supplies], log)
    supply_sheets = [grid for grid in grids if not lacking(grid, supplies)]
    if any(not lacking(grid, formulations) for grid in grids):
        if supply is not None:
            supply_sheets = [open_grid(supply, supplies, log)]
        chosen = pick(supply_sheets, supplies, log) if supply_sheets else None
        return moves_grid(pick(grids, formulations, log), chosen, log), True
    if len(supply_sheets) == len(grids):
        raise InputError(
            f"{grids[0].name}: is a MOVES FuelSupply table; give FuelFormulation as FUELS and "
            "this file as --supply"
        )
    return _with_year(pick(grids, table, log), table, log), False


def _with_year(grid: Grid, table: Table, log: Log) -> Grid:
    """An area listed for several years, as in the EPA appendix, is named <area>-<year>."""
    years = [i for i, heading in enumerate(grid.header) if squeeze(heading) == "year"]
    names = claims(grid.header, table).get("fuel")
    if not years or not names or squeeze(grid.header[names[0]]) == "fuel":
        return grid
    batches = list(grid.batches)
    if batches:
        rows = pl.concat(batches, how="vertical_relaxed")
        name, year = (pl.col(rows.columns[i]).cast(pl.String) for i in (names[0], years[0]))
        if rows.select((year.n_unique().over(name) > 1).any()).item():
            log.warn(f"{grid.name}: areas repeat across years, so fuels are named <area>-<year>")
            batches = [rows.with_columns(name.str.strip_chars() + "-" + year.str.strip_chars())]
    grid.batches = iter(batches)
    return grid


def _warn_of_doubts(reading: Reading, rows: pl.DataFrame, log: Log) -> None:
    if blank := [name for name in filter(reading.has, OXYGENATE_COLUMNS) if rows[name].has_nulls()]:
        log.warn(f"{reading.name}: an empty cell means none of that oxygenate, in {some(blank)}")
    ethanol = rows.select(pl.col("ethanol_vol_pct").max()).item()
    if ethanol and ethanol <= _SUSPECT_VOL_PCT:
        log.warn(
            f"{reading.name}: ethanol_vol_pct is at most {ethanol:g}, which is read as a percent; "
            "for E10 write 10, not 0.1"
        )


def read_fuels(
    source: Source,
    table: Table,
    engine: Engine,
    log: Log,
    season: str | None = None,
    supply: Source | None = None,
) -> Fuels:
    """The fuels whose rows are all good. The reading holds the problems of the others."""
    deck: list[Scenario] = []
    is_moves = False
    if season:
        table = table.allowing_empty("season")
    if published := is_name(source):
        grid = _published_grid(source, engine)
    elif layout_of(source, log) == "deck":
        path, _ = find(source, log)
        deck = read_deck(path, log)
        grid = deck_grid(path, deck)
    else:
        grid, is_moves = _table_grid(source, supply, table, log)
    if supply is not None and not is_moves:
        raise InputError(f"{grid.name}: --supply needs a MOVES FuelFormulation table as FUELS")
    reading = Reading(grid, table, log, hints=_HINTS)
    rows = reading.frame().with_columns(pl.col("season").fill_null(pl.lit(season, pl.String)))
    if reading.bad_rows.height:
        # The rest of a bad fuel's grades would only add a false complaint about their shares.
        graded = pl.col("fuel").is_in(reading.bad_rows["fuel"].drop_nulls().to_list())
        rows = rows.filter(~graded | pl.col("market_share").is_null())
    if season and (others := rows.filter(pl.col("season") != season).height):
        rows = rows.filter(pl.col("season") == season)
        if not published:
            log.skipped(grid.name, f"{count(others, 'row')} of the other season")
        if rows.is_empty():
            reading.refuse(None, "season", None, f"at least one {season} fuel, as --season asks")
    _warn_of_doubts(reading, rows, log)
    return Fuels(reading, rows, deck)
