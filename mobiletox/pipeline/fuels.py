"""Brings fuels into a job, refusing those that break a rule in validation/rules/."""

import os
from dataclasses import dataclass
from difflib import get_close_matches

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
from mobiletox.formats.fuel_table import refuse_unread_oxygenates
from mobiletox.formats.registry import read_as
from mobiletox.model.contracts import OXYGENATE_COLUMNS, Table, tables
from mobiletox.model.engine import Engine
from mobiletox.model.sources import conform, source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import check_choice, check_option
from mobiletox.pipeline.results import check_frame
from mobiletox.tables.files import STANDARD_INPUT
from mobiletox.tables.grid import Grid, frame_grid
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

# The day's minimum and maximum, as options give them.
Temperatures = tuple[float | None, float | None]

_DOUBTS = "select * from fuel_doubt where role = ? order by fuel, season, column_name"
_DISAGREEING = """
    select
        evaporated, temperature, count(*) as fuels, min(fuel) as fuel,
        arg_min(given_pct, fuel) as given_pct, arg_min(implied_pct, fuel) as implied_pct
    from distillation_doubt where role = ? group by all order by evaporated
"""
_HINTS = {
    "season": "or pass --season",
    "benzene_vol_pct": "only adjust and speciate do without; validate those with --kind scenario",
}


@dataclass
class Fuels:
    reading: Reading
    rows: pl.DataFrame
    published: bool = False
    is_edited: bool = False

    @property
    def is_from_program(self) -> bool:
        return bool(self.deck or self.reading.grid.details.get("is_from_program"))

    @property
    def has_sure_units(self) -> bool:
        """The tables of MOVES and the decks of MOBILE6 have their program's units."""
        return (self.published or self.is_from_program) and not self.is_edited

    @property
    def deck(self) -> list[Scenario]:
        return list(self.reading.grid.details.get("deck", []))

    @property
    def number(self) -> int:
        return self.rows.n_unique(["fuel", "season"])


def check_season(season: object) -> str | None:
    if season is None or season == "":
        return None
    return check_choice("--season", season, source("season")["season"].to_list())


def is_name(given: Source) -> bool:
    is_text = isinstance(given, str) and given != STANDARD_INPUT
    return is_text and "." not in given and "#" not in given and not os.path.lexists(given)


def _published_grid(name: str, engine: Engine) -> Grid:
    published = engine.frame("select * from named_fuel order by fuel, season")
    rows = published.filter(pl.col("fuel") == name.lower())
    if rows.is_empty():
        close = sorted(get_close_matches(name.lower(), set(published["fuel"]), cutoff=0.85))
        raise InputError(Message("no_such_fuel", file=name, similar=close))
    held = [column for column in tables()["fuel"].columns if column in rows]
    rows = rows.select(held).with_row_index("row_id", offset=1)
    grid = frame_grid(name, rows)
    grid.details["rows"] = rows
    return grid


def read_fuels(
    job: Job, given: Source, table: Table, season: str | None = None, supply: Source | None = None
) -> Fuels:
    """The fuels whose rows are all good. The reading holds the problems of the others."""
    log, season = job.log, check_season(season)
    if season:
        table = table.allowing_empty("season")
    if published := is_name(given):
        grid = _published_grid(given, job.engine)
    else:
        supplied = None if supply is None else read_as("supply", supply, job.engine, log)
        grid = read_as("fuels", given, job.engine, log, table, supply=supplied)
    if supply is not None and not grid.details.get("supplied"):
        raise InputError(Message("supply_needs_formulation", file=grid.name))
    reading = Reading(grid, table, log, hints=_HINTS)
    if published:
        rows = conform(grid.details["rows"], table.with_columns("row_id"))
        reading.report(rows.height)
    else:
        rows = reading.frame(with_pandera=False)
    check_frame(rows, table.changed(key=[]))
    rows = rows.with_columns(pl.col("season").fill_null(pl.lit(season, pl.String)))
    refuse_unread_oxygenates(reading, rows)
    if reading.bad_rows.height:
        # The rest of a bad fuel's grades would only add a false complaint about their shares.
        graded = pl.col("fuel").is_in(reading.bad_rows["fuel"].drop_nulls().to_list())
        rows = rows.filter(~graded | pl.col("market_share").is_null())
    if season and (others := rows.filter(pl.col("season") != season).height):
        rows = rows.filter(pl.col("season") == season)
        if not published:
            log.skipped(grid.name, Message("skipped_other_season", rows=others))
        if rows.is_empty():
            reading.refuse(None, "season", None, Message("no_fuel_of_season", season=season))
    if blank := [name for name in filter(reading.has, OXYGENATE_COLUMNS) if rows[name].has_nulls()]:
        log.say(Message("empty_oxygenate", file=reading.name, columns=blank))
    if table.name == "fuel" and not any(map(reading.has, OXYGENATE_COLUMNS)):
        job.file_without_oxygenates = reading.name
    return Fuels(reading, rows, published)


def warn_of_missing_oxygenates(job: Job, last_year: int) -> None:
    first_year = source("project_threshold")["first_all_ethanol_year"][0]
    if job.file_without_oxygenates and last_year >= first_year:
        message = Message("no_oxygenate_column", year=first_year)
        job.log.say(message.about(job.file_without_oxygenates))


def set_temperatures(job: Job, fuels: Fuels, lowest: float | None, highest: float | None) -> None:
    if lowest is None and highest is None:
        return
    if lowest is None or highest is None:
        raise InputError(Message("one_temperature"))
    check_option("--max-temp", "fuel", "max_temp_f", {"max_temp_f": highest})
    check_option("--min-temp", "fuel", "min_temp_f", {"max_temp_f": highest, "min_temp_f": lowest})
    if fuels.rows["season"].n_unique() > 1:
        raise InputError(Message("temperatures_need_season"))
    if fuels.rows["min_temp_f"].count():
        job.log.say(Message("temperatures_replaced", file=fuels.reading.name))
    fuels.rows = fuels.rows.with_columns(min_temp_f=float(lowest), max_temp_f=float(highest))
    fuels.published = False


def load_fuels(
    job: Job,
    given: Source,
    season: str | None,
    supply: Source | None = None,
    needs_benzene: bool = True,
    temperatures: Temperatures = (None, None),
) -> Fuels:
    table = tables()["fuel"]
    job.progress.step = "reading fuels"
    found = read_fuels(
        job,
        given,
        table if needs_benzene else table.allowing_empty("benzene_vol_pct"),
        season,
        supply,
    )
    set_temperatures(job, found, *temperatures)
    job.engine.load("fuel", found.rows)
    job.progress.step = "computing"
    return found


def refuse_fuels(job: Job, rule: str, **by_role: Fuels) -> None:
    """Raise with the rule's rows, and with the problems that reading found before."""
    problems = job.engine.frame(f"select * from {rule}")
    for role, fuels in by_role.items():
        if problems.height:
            places = fuels.rows.group_by("fuel", "season").agg(pl.col("row_id").max())
            located = problems.filter(role=role).join(places, ["fuel", "season"])
            for row in located.iter_rows(named=True):
                allowed = Message(
                    rule, allowed=row["allowed"], fuel=row["fuel"], season=row["season"]
                )
                fuels.reading.refuse(row["row_id"], row["column_name"], row["value"], allowed)
        fuels.reading.finish()


def warn_of_fuels(job: Job, code: str, sql: str) -> None:
    """Warn if the query gives any fuel and season."""
    counted = f"select count(*), min(fuel) from (select distinct fuel, season from ({sql}))"
    fuels, first = job.engine.rows(counted)[0]
    if fuels:
        job.log.say(Message(code, fuels=fuels, fuel=first))


def _refuse_slips(job: Job, role: str, fuels: Fuels) -> None:
    """A figure with a percent sign means what it says."""
    doubts = job.engine.frame(_DOUBTS, [role])
    doubts = doubts.filter(~pl.col("column_name").is_in(list(fuels.reading.in_sure_unit)))
    places = fuels.rows.group_by("fuel", "season").agg(pl.col("row_id").max())
    for row in doubts.join(places, ["fuel", "season"]).iter_rows(named=True):
        name, figures = row["column_name"], {key: row[key] for key in ("lowest", "suspicion")}
        allowed = Message("fuel_doubt", is_percent=name.endswith("_pct"), **figures)
        fuels.reading.refuse(row["row_id"], name, row["value"], allowed)
    fuels.reading.finish()


def check_fuels(job: Job, **by_role: Fuels) -> None:
    refuse_fuels(job, "fuel_problem", **by_role)
    for role, fuels in by_role.items():
        if not fuels.has_sure_units:
            _refuse_slips(job, role, fuels)
        if fuels.rows["t50_f"].count() or fuels.rows["t90_f"].count():
            doubts = job.engine.frame(_DISAGREEING, [role]).to_dicts()
            if doubts and fuels.is_from_program:
                job.log.say(Message("distillation_of_moves", file=fuels.reading.name))
            for doubt in [] if fuels.is_from_program else doubts:
                job.log.say(Message("distillation_disagrees", file=fuels.reading.name, **doubt))
