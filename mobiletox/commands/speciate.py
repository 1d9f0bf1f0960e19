"""mobiletox speciate"""

import os
from pathlib import Path
from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, some
from mobiletox.formats.gspro_writing import gspro_lines
from mobiletox.model.sources import source
from mobiletox.model.sql_text import literal
from mobiletox.model.views import views
from mobiletox.pipeline.fuels import check_fuels, check_season, load_fuels
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_choice
from mobiletox.pipeline.profiles import read_gspro
from mobiletox.tables.opening import Source

_BASE_CASE = "2005"
_GSPRO_SUFFIXES = (".txt", ".gspro")
_LABELLED = """
    as listed
    inner join crc_vehicle_class as class on listed.vehicle_class = class.vehicle_class
    inner join crc_speciation_process as process
        on listed.process = process.process and (case_year = 2005) = (scenario = '2005')
"""
_ORDER = "order by listed.fuel, class_order, process_order"
_SPLIT = "pollutant, species, split_factor, divisor, mass_fraction"


def _load_markets(job: Job, fuels: Source | None, season: str, supply: Source | None) -> None:
    if fuels is None:
        job.log.warn(
            "the 2005 case follows each fuel's ethanol; without FUELS, e0 and e10 are shown"
        )
        blends = {
            "fuel": ["e0", "e10"],
            "season": season,
            "blend": ["plain", "ethanol"],
            "share": 1,
        }
        job.engine.load("fuel_blend", pl.DataFrame(blends))
    else:
        check_fuels(job, fuel=load_fuels(job, fuels, season, supply, needs_benzene=False))


def _load_profiles(job: Job, gspro: Source, layout: str) -> list[str]:
    reading, profiles = read_gspro(job, gspro)
    job.engine.load("gspro", profiles)
    needed = set(job.engine.frame("select distinct profile from profile_weight")["profile"])
    held = profiles.filter(pl.col("profile").is_in(needed)).group_by("pollutant").agg("profile")
    missing = {pollutant: sorted(needed - set(listed)) for pollutant, listed in held.iter_rows()}
    name = reading.name
    if missing.get("TOG") or all(missing.values()) or (layout == "crc" and "TOG" not in missing):
        pollutant = "TOG" if "TOG" in missing or layout == "crc" else min(missing, default="TOG")
        lacking = some(missing.get(pollutant) or sorted(needed), 30)
        raise InputError(
            f"{name}: profile {lacking} is missing for {pollutant}; the scenario needs it"
        )
    for pollutant, absent in sorted(missing.items()):
        if absent:
            job.log.warn(
                f"{name}: {pollutant} is left out wherever it needs profile {some(absent)}"
            )
    if layout == "crc" and (others := sorted(set(missing) - {"TOG"})):
        job.log.warn(f"--layout crc holds TOG alone, so {some(others)} is left out")
    job.warn_of_doubts(name, "profile_doubt", "profile")
    return list(reading.grid.details.get("nhap_lines", []))


def _default_layout(gspro: Source | None, output: object) -> str:
    to_text = (
        isinstance(output, str | os.PathLike) and Path(output).suffix.lower() in _GSPRO_SUFFIXES
    )
    return "gspro" if gspro is not None and to_text else "table"


def speciate(
    scenario: str | int,
    season: str,
    gspro: Source | None = None,
    *,
    fuels: Source | None = None,
    layout: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Weights of the SPECIATE profiles for a scenario; with `gspro`, the mixed split factors."""
    options = {"fuels": fuels, "scenario": scenario, "season": season, "gspro": gspro}
    options |= {"layout": layout, "supply": supply}
    layout = layout or _default_layout(gspro, settings.get("output"))
    layout = check_choice("--layout", layout, ["table", "gspro", "crc"])
    scenarios = [_BASE_CASE, *source("crc_scenario_gasoline")["scenario"].unique().sort()]
    scenario, season = (
        check_choice("--scenario", scenario, scenarios),
        check_season(season or "missing") or "",
    )
    if layout != "table" and gspro is None:
        raise InputError(f"--layout {layout} writes split factors, so it needs --gspro")
    if scenario != _BASE_CASE and (fuels is not None or supply is not None):
        raise InputError("FUELS serves only --scenario 2005; the 2020 cases hold for every county")
    with start_job("speciate", options, any_text=layout != "table", **settings) as job:
        if scenario == _BASE_CASE:
            _load_markets(job, fuels, season, supply)
        chosen = f"scenario = {literal(scenario)} and season = {literal(season)}"
        weights = views()["profile_weight"].sql
        job.engine.store("profile_weight", f"select * from ({weights}) where {chosen}")
        job.warn_suspected("crc-swapped-columns")
        keys = f"{'fuel, ' * (scenario == _BASE_CASE)}listed.vehicle_class, listed.process"
        if gspro is None:
            return job.deliver(
                f"select {keys}, profile, weight from profile_weight {_LABELLED} {_ORDER}, profile",
                "speciate_result",
            )
        nhap_lines = _load_profiles(job, gspro, layout)
        mixed, order = f"from mixed_profile {_LABELLED}", f"{_ORDER}, pollutant, species"
        if layout == "table":
            return job.deliver(f"select {keys}, {_SPLIT} {mixed} {order}", "split_factors_result")
        if layout == "crc":
            job.warn_suspected("crc-heavy-label")
            labels = "speciation_label as vehicle_class, record_label as process"
            fields = f"coalesce(fuel, '-9') as fips, {labels}, {_SPLIT}"
            return job.deliver(
                f"select {fields} {mixed} where pollutant = 'TOG' {order}", "split_factors_result"
            )
        code = "class.profile_code || process.profile_code as code"
        rows = job.checked(f"select listed.*, {code} {mixed} {order}", "split_factors_result")
        return job.deliver(gspro_lines(rows, nhap_lines), "lines_result", form="lines")
