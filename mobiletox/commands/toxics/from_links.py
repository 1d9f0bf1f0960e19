"""Toxics of road links, from their miles and speeds."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

import polars as pl

from mobiletox.commands.toxics.from_fleet import check_fleet_haps
from mobiletox.commands.toxics.from_table import coded_pollutant
from mobiletox.errors import Fault, InputError, Message
from mobiletox.formats.format import KINDS
from mobiletox.formats.lookalikes import place_in_table, place_units
from mobiletox.formats.registry import read_as
from mobiletox.model.sources import allowed_values, source
from mobiletox.model.sql_text import enum_type
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import describe_fleet
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.haps import has_own_haps
from mobiletox.pipeline.job import Job, Selection
from mobiletox.pipeline.labels import Rows, settle_labels
from mobiletox.pipeline.options import choose_columns
from mobiletox.pipeline.passing import given_columns, refuse_result_names
from mobiletox.pipeline.ratio_choices import warn_of_vehicles
from mobiletox.pipeline.staging import stage
from mobiletox.tables.grid import add_column
from mobiletox.tables.headers import claims
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_CASE = ["fuel", "season", "calendar_year"]
_FACTORS = ["link_length_mi", "link_volume"]
_SPEEDS_NOT_USED = """
    select
        has_fixed_speed, count(*),
        coalesce(100 * sum(vmt) / nullif((select sum(vmt) from road_link), 0), 0)
    from link_speed where speed_mph <> used_speed_mph
    group by has_fixed_speed order by has_fixed_speed
"""
_NAMES_FUEL = re.compile("(?i)fuel|gasoline")
_HINTS = {"calendar_year": "or pass one year as --year", "fuel": "as FUELS has several"}


def _with_miles(reading: Reading, rows: pl.DataFrame) -> pl.DataFrame:
    if not reading.has("vmt"):
        rows = rows.with_columns(vmt=pl.col("link_length_mi") * pl.col("link_volume"))
    for name in ["vmt"] if reading.has("vmt") else _FACTORS:
        for row_id in rows.filter(pl.col(name).is_null())["row_id"][:20]:
            reading.refuse(row_id, name, "", Message("link_miles_empty"))
    return rows


def open_links(
    job: Job, given: Source, supplied: Mapping[str, object]
) -> tuple[Reading, list[str]]:
    """`supplied` fills columns that the file lacks. Returns the columns that a result shows too."""
    grid = read_as("links", given, job.engine, job.log)
    place_units(grid, KINDS["links"].table, ["vmt", "link_length_mi", "speed_mph"])
    place_in_table(grid, KINDS["links"].table, ["calendar_year"])
    held = claims(grid.header, KINDS["links"].table)
    # With one fuel that is no county's, a link's name or county need not name it.
    serves_all = "fuel" in supplied and not str(supplied["fuel"]).isdigit()
    if serves_all and not any(_NAMES_FUEL.search(grid.header[i]) for i in held.get("fuel", [])):
        held.pop("fuel", None)
    added = [name for name in supplied if name not in held]
    for name in added:
        add_column(grid, name, supplied[name])
    reading = Reading(grid, KINDS["links"].table, job.log, "keep", strict=False, hints=_HINTS)
    refuse_result_names(reading, "pollutant", "emissions", "mg_per_mi", "process")
    if reading.has("vmt"):
        for name in filter(reading.has, _FACTORS):
            reading.pass_through(name)
    elif not all(map(reading.has, _FACTORS)):
        reading.refuse(None, "vmt", Fault("is missing"), Message("link_miles_missing"))
    return reading, list(dict.fromkeys([*given_columns(reading, *added), "vmt"]))


def load_links(
    job: Job,
    reading: Reading,
    fuels: pl.DataFrame,
    season: str | None,
    chosen: list[str] | None,
    must_match: bool = True,
) -> list[str] | None:
    """Returns the columns of totals, with all alternatives."""
    staged = stage(job, reading, fuels, season, must_match, partial(_with_miles, reading))
    job.engine.attach("road_link", staged)
    cases = ["calendar_year", "season"]
    rows = Rows(
        job.engine, "road_link", reading, "vmt", ["fuel", "road_type", "fleet_class"], cases
    )
    totals = settle_labels(rows, chosen)
    held = job.engine.frame(f"select distinct {', '.join(cases)} from road_link")
    if totals is not None:
        totals += [name for name in cases if held[name].n_unique() > 1 and name not in totals]
    limits = source("mobile6_fleet_local_constant").row(0, named=True)
    fixed = "select speed_mph from road_node where has_fixed_speed = 1 order by 1"
    for is_fixed, links, percent in job.engine.rows(_SPEEDS_NOT_USED):
        figures = {"file": reading.name, "links": links, "percent": percent}
        if is_fixed:
            speeds = job.engine.frame(fixed).to_series()
            job.log.say(Message("link_speeds_ignored", **figures, speeds=speeds))
        else:
            span = {"lowest": limits["lowest_speed_mph"], "highest": limits["highest_speed_mph"]}
            job.log.say(Message("link_speeds_held", **figures, **span))
    return totals


def _chosen(by: Any, reading: Reading) -> list[str]:
    available = {name: name for name in [*_CASE, "process"]} | {"year": "calendar_year"}
    available |= {heading: name for name, heading in reading.headings.items()}
    available |= {reading.typed_heading(name): name for name in reading.positions}
    return choose_columns(by, {h: n for h, n in available.items() if n != "vmt"}, reading.name)


def select_from_links(
    job: Job,
    given: Source,
    fuels: Fuels,
    years: list[int],
    season: str | None,
    options: Mapping[str, Any],
) -> Selection:
    """`options` has the command's keywords."""
    supplied: dict[str, object] = {"calendar_year": years[0]} if len(years) == 1 else {}
    if fuels.rows["fuel"].n_unique() == 1:
        supplied["fuel"] = fuels.rows["fuel"][0]
    reading, shown = open_links(job, given, supplied)
    chosen = None if options["by"] is None else _chosen(options["by"], reading)
    chosen = load_links(job, reading, fuels.rows, season, chosen)
    held = job.engine.frame("select distinct calendar_year from road_link order by 1").to_series()
    if years and set(held) != set(years):
        raise InputError(Message("table_years_differ", file=reading.name, held=held, asked=years))
    describe_fleet(job, options, held.to_list(), fuels.deck, is_links=True)
    if has_own_haps(job):
        check_fleet_haps(job, "link")
    warn_of_vehicles(job, "link")
    if chosen is not None:
        return Selection(
            query("link_total", chosen=chosen), "toxics_result", headings=reading.headings
        )
    size = job.engine.value("select count(*) from road_link") * source("toxic").height
    roads = enum_type(allowed_values(reading.table.columns["road_type"]) or [])
    coded = {"road_type": f"try_cast(road_type as {roads})", "pollutant": coded_pollutant(job)}
    names = [*shown, "pollutant", "emissions", "mg_per_mi"]
    rows = f"select {', '.join(f'{coded.get(n, n)} as {n}' for n in names)} from link_rate"
    return Selection(rows, "toxics_result", size, "row_id, pollutant_order", reading.headings)
