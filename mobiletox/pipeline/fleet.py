"""Runs a job's fuels through MOBILE6.2's default fleet."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from mobiletox.errors import Message
from mobiletox.formats.deck import Scenario
from mobiletox.model.engine import Engine
from mobiletox.model.sources import source
from mobiletox.pipeline.fuels import warn_of_missing_oxygenates
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.local import is_local, load_local


def cover_all_fuels(job: Job) -> None:
    """Every fuel given, in each year of fleet_year, even if it has a published fuel's name."""
    pairs = "select distinct fuel, season, calendar_year from fuel cross join fleet_year"
    job.engine.store("extra_fuel_year", pairs)


def load_years(job: Job, years: list[int]) -> None:
    job.engine.load("fleet_year", pl.DataFrame({"calendar_year": years}))
    cover_all_fuels(job)
    warn_of_missing_oxygenates(job, max(years))


def _warn(job: Job, code: str, cases: pl.DataFrame, **figures: object) -> None:
    if cases.height:
        job.log.say(Message(code, fuels=cases["fuel"].n_unique(), fuel=cases["fuel"][0], **figures))


def warn_of_weather(job: Job, set_in_columns: bool = False) -> pl.DataFrame:
    """Returns the weather and sulfur of each row of fuel_year."""
    cases = job.engine.frame("select * from fleet_case order by fuel, season")
    usual = cases.filter(has_default_weather=1)
    days = usual.select("season", "min_temp_f", "max_temp_f").unique().sort("season").to_dicts()
    _warn(job, "default_temperatures", usual, days=days, set_in_columns=set_in_columns)
    span = source("mobile6_fleet_constant").select("^.*est_.*_f$").row(0, named=True)
    _warn(job, "temperatures_extrapolated", cases.filter(weather_extrapolated=1), **span)
    return cases


def start_fleet(
    job: Job, years: list[int], options: Mapping[str, Any], deck: Sequence[Scenario] = ()
) -> int:
    """Load every fuel in these years, and the local settings. Returns the number of fuels and
    years."""
    load_years(job, years)
    cases = describe_fleet(job, options, years, deck)
    if not is_local(options):
        take_national_rates(job.engine)
    return cases


def take_national_rates(engine: Engine) -> None:
    """With no local setting, the steps between these two views change nothing, and are slow."""
    engine.store("fleet_vehicle_rate", "select * from national_vehicle_rate")


def describe_fleet(
    job: Job,
    options: Mapping[str, Any],
    years: list[int],
    deck: Sequence[Scenario],
    is_links: bool = False,
) -> int:
    """Load the local settings among a command's options, and say which defaults remain. Returns
    the number of fuels and years."""
    if settings := load_local(job, options, years, deck):
        has_road = options.get("road_type") is not None
        job.log.say(Message("local_fleet", settings=settings, is_links=is_links, has_road=has_road))
    else:
        job.log.say(Message("national_defaults", is_links=is_links))
    cases = warn_of_weather(job)
    usual = cases.filter(has_default_sulfur=1)
    ppm_by_year = {
        year: ppm
        for year in sorted(set(usual["calendar_year"]))
        for first, last, ppm in source("mobile6_fleet_default_sulfur").rows()
        if first <= year <= last
    }
    _warn(job, "default_sulfur", usual, ppm_by_year=ppm_by_year)
    highest = source("mobile6_fleet_sulfur")["sulfur_ppm"].max()
    _warn(job, "sulfur_extrapolated", cases.filter(sulfur_extrapolated=1), highest_ppm=highest)
    return cases.height
