"""Pairs a job's fuels with a scenario, and stores their ethanol factors."""

import polars as pl

from mobiletox.errors import InputError, count, show, some
from mobiletox.formats.format import KINDS
from mobiletox.model.sources import source
from mobiletox.pipeline.fuels import Fuels, check_fuels, read_fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.staging import respelling
from mobiletox.tables.opening import Source

_DOUBTS = {
    "extrapolated beyond the tested fuels (RVP, T90 or ethanol)": """
        model_year_factor where exhaust_extrapolated + permeation_extrapolated > 0
        union select fuel, season from vapor_fraction where extrapolated = 1""",
    "sulfur differs from the scenario's, which the factors leave out": """
        scenario_pair where default_sulfur_ppm <> scenario_sulfur_ppm""",
    "the part that holds an ether keeps an exhaust factor of 1": """
        scenario_pair where has_ether = 1""",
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
            if "no such file" not in str(error):
                raise
            allowed = some(printed["fuel"].unique(maintain_order=True))
            raise InputError(
                f"--scenario: {scenario}: no such file; allowed: {allowed} or a file"
            ) from None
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
    job.engine.store_steps("exhaust_formulation", "scenario_pair", "exhaust_effect")
    paired = job.engine.frame("select distinct fuel, season from scenario_pair")
    for row in fuels.rows.join(paired, ["fuel", "season"], how="anti").iter_rows(named=True):
        allowed = f"a fuel for which the scenario has a {row['season']} gasoline"
        fuels.reading.refuse(row["row_id"], "fuel", row["fuel"], allowed)
    fuels.reading.finish()
    job.engine.store_steps("model_year_factor", "vapor_fraction")
    job.log.warn("these factors hold only for inventories from MOVES2010a, not from a later MOVES")
    for message, rows in _DOUBTS.items():
        counted = f"select count(*), min(fuel) from (select distinct fuel, season from {rows})"
        number, first = job.engine.rows(counted)[0]
        if number:
            job.log.warn(f"{message}: {count(number, 'fuel')}, such as {show(first)}")
    if job.engine.value("select max(scenario_ethanol_vol_pct) > 0 from scenario_pair"):
        job.warn_suspected("crc-permeation-means")
