"""MOBILE6's daily database output, as hydrocarbons."""

import re

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
from mobiletox.formats.format import Format, Request
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.model.engine import Engine
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.tables.grid import Grid, frame_grid
from mobiletox.tables.opening import Opened, pick
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

_HYDROCARBONS = 1
_VEHICLE = ["vehicle_class", "model_year", "process"]


def _lacks_names(grid: Grid) -> bool:
    only_numbers = all(re.fullmatch(r"[-+.\dE]*", heading) for heading in grid.header)
    return grid.separator == "\t" and len(grid.header) > 6 and only_numbers


def _is_output(grid: Grid) -> bool:
    return _lacks_names(grid) or {"run", "scen", "pol"} <= set(map(squeeze, grid.header))


def _refuse_other_forms(grid: Grid) -> None:
    headings = set(map(squeeze, grid.header))
    if _lacks_names(grid):
        raise InputError(Message("mobile6_without_names", file=grid.name))
    if headings & {"hour", "gmhour"} or "etype" not in headings:
        form = "hourly" if headings & {"hour", "gmhour"} else "aggregated"
        raise InputError(Message("mobile6_form_not_read", file=grid.name, form=form))


def read_rates(opened: Opened, engine: Engine) -> pl.DataFrame:
    """One hydrocarbon rate per scenario, vehicle and process, the roads weighted together."""
    log, table = opened.log, tables()["mobile6_output"]
    grid = pick(list(filter(_is_output, opened.grids)) or opened.grids, table, log)
    _refuse_other_forms(grid)
    log.add_fact(grid.name, "layout", "MOBILE6 daily database output")
    reading = Reading(grid, table, log, unknown="ignore")
    every = reading.frame()
    processes = source("mobile6_output_process")["etype"].to_list()
    rows = every.filter(pl.col("pol") == _HYDROCARBONS, pl.col("etype").is_in(processes))
    key = pl.struct("run", "scen", "vtype", "etype", "ftype", "myr")
    for row_id in rows.filter(~key.is_first_distinct())["row_id"][:20]:
        reading.refuse(row_id, None, None, Message("mobile6_row_repeated"))
    reading.finish()
    if rows.is_empty():
        raise InputError(Message("mobile6_without_hydrocarbons", file=grid.name))
    if others := every.height - rows.height:
        log.skipped(grid.name, Message("skipped_other_than_hydrocarbons", rows=others))
    engine.load("mobile6_row", rows)
    rates = engine.frame(query("mobile6_rate"))
    if partial := int(rates["lacks_roads"].sum()):
        raise InputError(Message("rates_lack_roads", file=grid.name, rates=partial))
    return rates


def _refuse_other_year(name: str, scenario: Scenario, rates: pl.DataFrame) -> None:
    for year in set(rates["calendar_year"]) - {None, scenario.calendar_year}:
        raise InputError(
            Message(
                "deck_year_differs",
                file=name,
                year=year,
                run=scenario.run,
                scenario=scenario.number,
                deck_year=scenario.calendar_year,
            )
        )


def _pairs(scenarios: list[Scenario]) -> list[list[Scenario]]:
    """Each TOG scenario with the first VOC scenario of the same settings; the rest alone."""
    waiting = [scenario for scenario in scenarios if scenario.basis == "VOC"]
    pairs = []
    for scenario in (scenario for scenario in scenarios if scenario.basis == "TOG"):
        partners = [other for other in waiting if other.settings == scenario.settings][:1]
        waiting = [other for other in waiting if other not in partners]
        pairs.append([scenario, *partners])
    return pairs + [[scenario] for scenario in waiting]


def _hydrocarbon_grid(name: str, every: pl.DataFrame, deck: list[Scenario], log: Log) -> Grid:
    if not deck:
        raise InputError(Message("mobile6_needs_deck", file=name))
    rates = every.partition_by("run", "scen", as_dict=True)
    scenarios = {(scenario.run, scenario.number): scenario for scenario in deck}
    if unknown := [f"run {run} scenario {n}" for run, n in rates if (run, n) not in scenarios]:
        raise InputError(Message("deck_lacks_scenario", file=name, scenarios=unknown))
    present = [scenarios[run, number] for run, number in rates]
    for scenario in present:
        _refuse_other_year(name, scenario, rates[scenario.run, scenario.number])
    if other := [f"{s.name} ({s.basis})" for s in present if s.basis not in ("TOG", "VOC")]:
        if len(other) == len(present):
            raise InputError(Message("mobile6_other_measure", file=name, scenarios=other))
        log.skipped(name, Message("skipped_other_measure", scenarios=other))
    frames = []
    for first, *partner in _pairs(present):
        frame = rates[first.run, first.number].rename({"rate": first.basis.lower()})
        for second in partner:
            log.add_fact(name, "paired", f"{first.name} (TOG) with {second.name} (VOC)")
            voc = rates[second.run, second.number].select(*_VEHICLE, "row_id", "vmt", voc="rate")
            frame = frame.join(
                voc, _VEHICLE, how="full", coalesce=True, maintain_order="left_right"
            ).with_columns(pl.coalesce(name, f"{name}_right") for name in ("row_id", "vmt"))
        frames.append(
            frame.with_columns(
                fuel=pl.lit(first.name),
                season=pl.lit(first.fuel["season"]),
                calendar_year=pl.lit(first.calendar_year, pl.Int64),
            )
        )
    joined = pl.concat(frames, how="diagonal")
    wanted = ["fuel", "season", "calendar_year", *_VEHICLE]
    wanted += [name for name in ("tog", "voc", "vmt") if name in joined and joined[name].count()]
    return frame_grid(name, joined.select(*wanted, "row_id"))


def _read(opened: Opened, request: Request) -> Grid:
    rates = read_rates(opened, request.engine)
    return _hydrocarbon_grid(opened.name, rates, request.beside.get("deck", []), opened.log)


FORMAT = Format(
    "MOBILE6 database output",
    "mobile6-output",
    lambda opened: any(map(_is_output, opened.grids)),
    _read,
)
