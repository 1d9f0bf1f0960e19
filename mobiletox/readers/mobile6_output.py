"""MOBILE6's daily database output, as hydrocarbons."""

import re

import polars as pl

from mobiletox.errors import InputError, count, some
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.readers.deck import Scenario
from mobiletox.readers.grid import Grid, frame_grid
from mobiletox.readers.headers import squeeze
from mobiletox.readers.reading import Reading

_PROCESSES = {
    1: "running_exhaust",
    2: "start_exhaust",
    3: "hot_soak",
    4: "diurnal",
    5: "resting_loss",
    6: "running_loss",
    7: "crankcase",
    8: "refueling",
}
_HYDROCARBONS = 1
_OFF_ROAD = 5
_VEHICLE = ["vehicle_class", "model_year", "process"]
_RERUN = "run MOBILE6 with DAILY OUTPUT and WITH FIELDNAMES"


def is_mobile6_output(grid: Grid) -> bool:
    headings = {squeeze(heading) for heading in grid.header}
    only_numbers = all(re.fullmatch(r"[-+.\dE]*", heading) for heading in grid.header)
    if grid.separator == "\t" and len(grid.header) > 6 and only_numbers:
        raise InputError(f"{grid.name}: looks like MOBILE6 output without field names; {_RERUN}")
    if not {"run", "scen", "pol"} <= headings:
        return False
    if headings & {"hour", "gmhour"}:
        raise InputError(f"{grid.name}: is MOBILE6's hourly output, which is not read; {_RERUN}")
    if "etype" not in headings:
        raise InputError(
            f"{grid.name}: is MOBILE6's aggregated output, which is not read; {_RERUN}"
        )
    return True


def read_rates(grid: Grid, log: Log) -> pl.DataFrame:
    """One hydrocarbon rate per scenario, vehicle and process, the roads weighted together."""
    log.note(grid.name, "layout", "MOBILE6 daily database output")
    reading = Reading(grid, tables()["mobile6_output"], log, unknown="ignore")
    every = reading.frame()
    rows = every.filter(pl.col("pol") == _HYDROCARBONS, pl.col("etype").is_in(list(_PROCESSES)))
    key = pl.struct("run", "scen", "vtype", "etype", "ftype", "myr")
    for row_id in rows.filter(~key.is_first_distinct())["row_id"][:20]:
        reading.refuse(row_id, None, None, "the output of one deck, each row once; it is repeated")
    reading.finish()
    if rows.is_empty():
        raise InputError(f"{grid.name}: has no hydrocarbons (POL 1); list HC under POLLUTANTS")
    if others := every.height - rows.height:
        log.skipped(grid.name, f"{count(others, 'row')} of pollutants other than hydrocarbons")
    road_share = pl.when(pl.col("ftype") == _OFF_ROAD).then(1).otherwise("facvmt")
    rates = rows.group_by("run", "scen", "vtype", "myr", "etype", maintain_order=True).agg(
        rate=(pl.col("gm_mile") * road_share).sum(),
        roads=road_share.sum(),
        vmt=(pl.col("miles") * pl.col("regdist") * pl.col("vcount")).first(),
        row_id=pl.col("row_id").min(),
    )
    if partial := rates.filter(pl.col("roads") < 0.99).height:
        log.warn(f"{grid.name}: {count(partial, 'rate')} lack some roads, and count only the rest")
    return rates.rename({"vtype": "vehicle_class", "myr": "model_year"}).with_columns(
        process=pl.col("etype").replace_strict(_PROCESSES)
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


def hydrocarbon_grid(grid: Grid, deck: list[Scenario], log: Log) -> Grid:
    if not deck:
        raise InputError(f"{grid.name}: is MOBILE6 output, so FUELS must be the deck that made it")
    rates = read_rates(grid, log).partition_by("run", "scen", as_dict=True)
    scenarios = {(scenario.run, scenario.number): scenario for scenario in deck}
    if unknown := [f"run {run} scenario {n}" for run, n in rates if (run, n) not in scenarios]:
        raise InputError(f"{grid.name}: the deck has no {some(unknown)}")
    present = [scenarios[run, number] for run, number in rates]
    if other := [f"{s.name} ({s.basis})" for s in present if s.basis not in ("TOG", "VOC")]:
        if len(other) == len(present):
            raise InputError(f"{grid.name}: {some(other)}: allowed: EXPRESS HC AS TOG or VOC")
        log.skipped(grid.name, f"scenarios in neither TOG nor VOC: {some(other)}")
    frames = []
    for first, *partner in _pairs(present):
        frame = rates[first.run, first.number].rename({"rate": first.basis.lower()})
        for second in partner:
            log.note(grid.name, "paired", f"{first.name} (TOG) with {second.name} (VOC)")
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
    return frame_grid(grid.name, joined.select(*wanted, "row_id"))
