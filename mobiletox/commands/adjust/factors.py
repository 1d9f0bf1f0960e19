"""Pairs a job's fuels with a scenario, and stores their ethanol factors."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import KINDS
from mobiletox.model.sources import source
from mobiletox.pipeline.fuels import Fuels, check_fuels, read_fuels, warn_of_fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.staging import respelling
from mobiletox.tables.opening import Source

# Each warning, with the fuels that it concerns.
_DOUBTS = {
    "factors_extrapolated": """
        model_year_factor where exhaust_extrapolated + permeation_extrapolated > 0
        union select fuel, season from vapor_fraction where extrapolated = 1
    """,
    "factors_ignore_sulfur": "scenario_pair where default_sulfur_ppm <> scenario_sulfur_ppm",
    "factors_ignore_ether": "scenario_pair where has_ether = 1",
}


def _load_scenario(
    job: Job, defaults: Fuels, scenario: Source | None, year: int, season: str | None
) -> dict[str, Fuels]:
    """Fill ethanol_case and ethanol_scenario. Returns the scenario's fuels if they were read."""
    table = KINDS["scenario"].table
    printed = source("crc_scenario_gasoline").rename({"scenario": "fuel"})
    read = {}
    if scenario is None:
        name, kind = "none", "own"
    elif isinstance(scenario, str) and scenario.lower() in printed["fuel"]:
        name, kind = scenario.lower(), "named"
        job.engine.load(table.name, printed.filter(fuel=name))
    else:
        try:
            found = read["scenario"] = read_fuels(job, scenario, table, season)
        except InputError as error:
            if error.code not in ("no_such_file", "no_such_fuel"):
                raise
            known = printed["fuel"].unique(maintain_order=True)
            raise InputError(Message("no_such_scenario", given=scenario, printed=known)) from None
        names = map(respelling(defaults.rows["fuel"]), found.rows["fuel"].fill_null("scenario"))
        found.rows = found.rows.with_columns(fuel=pl.Series(list(names), dtype=pl.String))
        by_name = found.rows["fuel"].n_unique() != 1
        name, kind = ("file", "by_name") if by_name else (found.rows["fuel"][0], "named")
        job.engine.load(table.name, found.rows)
    case = {"scenario": name, "scenario_fuel": kind, "calendar_year": year}
    job.engine.load("ethanol_case", pl.DataFrame([case]))
    return read


def compute_factors(
    job: Job, fuels: Fuels, year: int, scenario: Source | None, season: str | None
) -> None:
    check_fuels(job, fuel=fuels, **_load_scenario(job, fuels, scenario, year, season))
    paired = job.engine.frame("select distinct fuel, season from scenario_pair")
    for row in fuels.rows.join(paired, ["fuel", "season"], how="anti").iter_rows(named=True):
        allowed = Message("scenario_lacks_season", season=row["season"])
        fuels.reading.refuse(row["row_id"], "fuel", row["fuel"], allowed)
    fuels.reading.finish()
    job.log.say(Message("factors_for_moves2010a"))
    for code, rows in _DOUBTS.items():
        warn_of_fuels(job, code, f"select fuel, season from {rows}")
    if job.engine.value("select max(scenario_ethanol_vol_pct) > 0 from scenario_pair"):
        job.warn_suspected("crc-permeation-means")
