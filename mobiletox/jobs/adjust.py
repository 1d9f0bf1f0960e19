"""mobiletox adjust"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, count, show, some
from mobiletox.jobs.applying import applied_sql
from mobiletox.jobs.fuel_loading import check_fuels, check_season, load_fuels
from mobiletox.jobs.job import MAX_SORTED_ROWS, Job, Settings, start_job
from mobiletox.jobs.options import check_choice, check_option
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.readers.fuels import Fuels, read_fuels
from mobiletox.readers.opening import Source

_ROWS_PER_MODEL_YEAR = 36
_FACTORS = """
    from ethanol_factor as factor
    inner join crc_vehicle_class as class on factor.vehicle_class = class.vehicle_class
    inner join crc_factor_process as process on factor.process = process.process
    inner join crc_pollutant as pollutant on factor.pollutant = pollutant.pollutant
"""
_ORDER = "order by fuel, season, class_order, factor.model_year, process_order, pollutant_order"
_COLUMNS = {
    "table": """
        fuel, season, factor.vehicle_class, model_year, factor.process, factor.pollutant,
        factor.factor, extrapolated""",
    "crc": """
        fuel as fips, factor.vehicle_class, coalesce(model_year, -9) as model_year,
        record_label as process, upper(factor.pollutant) as pollutant, factor.factor""",
}


def _load_scenario(
    job: Job, scenario: Source | None, year: int, season: str | None
) -> dict[str, Fuels]:
    """Fill ethanol_case and ethanol_scenario. Returns the scenario's fuels if they were read."""
    table = tables()["ethanol_scenario"]
    printed = source("crc_scenario_gasoline").rename({"scenario": "fuel"})
    read = {}
    if scenario is None:
        name, kind = "none", "own"
    elif isinstance(scenario, str) and scenario.lower() in printed["fuel"]:
        name, kind = scenario.lower(), "named"
        job.engine.load(table.name, printed.filter(fuel=name))
    else:
        try:
            found = read_fuels(scenario, table.allowing_empty("fuel"), job.engine, job.log, season)
        except InputError as error:
            if "no such file" not in str(error):
                raise
            allowed = some(printed["fuel"].unique(maintain_order=True))
            raise InputError(
                f"--scenario: {scenario}: no such file; allowed: {allowed} or a file"
            ) from None
        found.rows = found.rows.with_columns(pl.col("fuel").fill_null("scenario"))
        names = found.rows["fuel"].unique()
        name, kind = (names[0], "named") if len(names) == 1 else ("file", "by_name")
        job.engine.load(table.name, found.rows)
        read["scenario"] = found
    case = {"scenario": name, "scenario_fuel": kind, "calendar_year": year}
    job.engine.load("ethanol_case", pl.DataFrame([case]))
    return read


def compute_factors(
    job: Job,
    fuels: Source,
    year: int,
    scenario: Source | None,
    season: str | None,
    supply: Source | None = None,
) -> Fuels:
    check_option("--year", "ethanol_case", "calendar_year", {"calendar_year": year or 0})
    found = load_fuels(job, fuels, season, supply, needs_benzene=False)
    check_fuels(job, fuel=found, **_load_scenario(job, scenario, year, season))
    for step in ("exhaust_formulation", "scenario_pair", "exhaust_effect"):
        job.engine.store(step)
    paired = job.engine.frame("select distinct fuel, season from scenario_pair")
    for row in found.rows.join(paired, ["fuel", "season"], how="anti").iter_rows(named=True):
        allowed = f"a fuel for which the scenario has a {row['season']} gasoline"
        found.reading.refuse(row["row_id"], "fuel", row["fuel"], allowed)
    found.reading.finish()
    job.engine.store("model_year_factor")
    job.engine.store("vapor_fraction")
    _warn(job)
    return found


def _warn(job: Job) -> None:
    job.log.warn("these factors hold only for inventories from MOVES2010a, not from a later MOVES")
    cases = {
        "extrapolated beyond the tested fuels (RVP, T90 or ethanol)": """
            model_year_factor where exhaust_extrapolated + permeation_extrapolated > 0
            union select fuel, season from vapor_fraction where extrapolated = 1""",
        "sulfur differs from the scenario's, which the factors leave out": """
            scenario_pair where default_sulfur_ppm <> scenario_sulfur_ppm""",
        "the part that holds an ether keeps an exhaust factor of 1": """
            scenario_pair where has_ether = 1""",
    }
    for message, rows in cases.items():
        number, first = job.engine.rows(
            f"select count(*), min(fuel) from (select distinct fuel, season from {rows})"
        )[0]
        if number:
            job.log.warn(f"{message}: {count(number, 'fuel')}, such as {show(first)}")
    if job.engine.value("select max(scenario_ethanol_vol_pct) > 0 from scenario_pair"):
        job.warn_suspected("crc-permeation-means")


def adjust(
    fuels: Source,
    year: int,
    scenario: Source | None = None,
    *,
    layout: str | None = None,
    apply: Source | None = None,
    season: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Factors that turn a MOVES2010a inventory for `fuels` into one for an ethanol scenario.

    With `apply`, that inventory times the factors. They are wrong on any later MOVES.
    """
    options = {"fuels": fuels, "year": year, "scenario": scenario, "layout": layout}
    options |= {"apply": apply, "season": season, "supply": supply}
    layout = check_choice("--layout", layout or "table", list(_COLUMNS))
    if apply is not None and layout != "table":
        raise InputError("--layout crc writes factors, so it cannot go with --apply")
    with start_job("adjust", options, any_text=layout == "crc", **settings) as job:
        season = season and check_season(season)
        found = compute_factors(job, fuels, year, scenario, season, supply)
        if apply is not None:
            return job.deliver(applied_sql(job, apply, found.rows, season))
        if layout == "crc" and found.rows["season"].n_unique() > 1:
            raise InputError("--layout crc has no field for the season; choose one with --season")
        size = job.engine.value("select count(*) from model_year_factor") * _ROWS_PER_MODEL_YEAR
        ordered = size <= MAX_SORTED_ROWS
        sql = f"select {_COLUMNS[layout]} {_FACTORS} {_ORDER if ordered else ''}"
        codes = ("season", "vehicle_class", "process", "pollutant")
        return job.deliver(sql, "records" if layout == "crc" else "table", codes, ordered)
