"""mobiletox validate"""

import os
from typing import Unpack

import polars as pl

from mobiletox.errors import InputError
from mobiletox.jobs.applying import open_inventory
from mobiletox.jobs.fuel_loading import check_fuels, check_season, compute_ratios, load_fuels
from mobiletox.jobs.job import Job, Settings, start_job
from mobiletox.jobs.options import check_choice
from mobiletox.jobs.rates import load_vehicles
from mobiletox.jobs.refueling import load_studies
from mobiletox.jobs.staging import refuse_rows, stage
from mobiletox.jobs.toxics import load_haps, open_hydrocarbons
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.readers.fuels import is_name
from mobiletox.readers.grid import Grid
from mobiletox.readers.gspro import read_gspro
from mobiletox.readers.headers import claims
from mobiletox.readers.mobile6_output import is_mobile6_output, read_rates
from mobiletox.readers.opening import Source, lacking, layout_of, open_grid, open_grids
from mobiletox.readers.reading import Reading

_TABLES = {
    "fuels": "fuel",
    "hydrocarbons": "hydrocarbons",
    "vehicles": "vehicle",
    "studies": "refueling_study",
    "haps": "hap",
    "inventory": "moves_inventory",
    "gspro": "gspro",
    "supply": "moves_supply",
    "mobile6-output": "mobile6_output",
    "scenario": "ethanol_scenario",
}


def _kind_of(file: Source) -> str:
    """The kind whose columns the headings fit best."""
    unrecorded = Log()
    layout = "deck" if is_name(file) else layout_of(file, unrecorded)
    if layout != "table":
        return "fuels" if layout == "deck" else layout
    contracts = {kind: tables()[name] for kind, name in _TABLES.items() if kind != "scenario"}
    grids = open_grids(file, list(contracts.values()), unrecorded)
    if any(map(is_mobile6_output, grids)):
        return "mobile6-output"

    def fit(kind: str, grid: Grid) -> int:
        return len(claims(grid.header, contracts[kind])) - lacking(grid, contracts[kind])

    fits = {kind: max(fit(kind, grid) for grid in grids) for kind in contracts}
    if fits["fuels"] > 4:  # A MOVES workbook also has a sheet of supply.
        return "fuels"
    return max(fits, key=fits.__getitem__) if max(fits.values()) > 0 else "fuels"


def _read_through(reading: Reading) -> None:
    for _ in reading.batches():
        pass
    reading.finish()


def _check_hydrocarbons(job: Job, file: Source, season: str | None) -> None:
    """All but what depends on FUELS and on --voc-per-tog."""
    reading = open_hydrocarbons(file, [], job.log)
    stage(job, reading, pl.DataFrame({"fuel": [], "season": []}), season, must_match=False)
    job.engine.load("hydrocarbon_option", pl.DataFrame({"voc_per_tog": [1]}))
    refuse_rows(job, reading, "hydrocarbon_problem")


def _check_file(job: Job, file: Source, kind: str, season: str | None, supply: Source) -> None:
    table = tables()[_TABLES[kind]]
    match kind:
        case "fuels":
            compute_ratios(job, load_fuels(job, file, season, supply))
        case "scenario":
            check_fuels(job, fuel=load_fuels(job, file, season, supply, needs_benzene=False))
        case "hydrocarbons":
            _check_hydrocarbons(job, file, season)
        case "inventory":
            _read_through(open_inventory(file, job.log))
        case "supply":
            _read_through(Reading(open_grid(file, table, job.log), table, job.log, "ignore"))
        case "mobile6-output":
            read_rates(open_grid(file, table, job.log), job.log)
        case "vehicles":
            load_vehicles(job, file, None)
        case "studies":
            load_studies(job, file)
        case "haps":
            load_haps(job, file)
        case _:
            read_gspro(file, job.log)


def _understanding(log: Log, verdict: str) -> pl.DataFrame:
    rows = [*log.facts, (log.facts[0][0], "verdict", verdict)]
    return pl.DataFrame(rows, ["file", "topic", "detail"], orient="row")


def validate(
    file: Source | None = None,
    *,
    kind: str | None = None,
    season: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Run the validation suite, or say how a file is understood.

    A failed suite raises ValidationError, and a bad file InputError with all its problems.
    """
    options = {"file": file, "kind": kind, "season": season, "supply": supply}
    with start_job("validate", options, **settings) as job:
        if file is None:
            from mobiletox.suite.running import require_passed, run_suite

            results = run_suite()
            delivered = job.deliver(results)
            require_passed(results)
            return delivered
        kind = check_choice("--kind", kind, list(_TABLES)) if kind else _kind_of(file)
        job.log.note(str(file) if isinstance(file, str | os.PathLike) else "frame", "read as", kind)
        try:
            _check_file(job, file, kind, season and check_season(season), supply)
        except InputError:
            if not isinstance(job.output, str | os.PathLike):
                job.deliver(_understanding(job.log, "cannot be used; see its problems"))
            raise
        return job.deliver(_understanding(job.log, "no problems"))
