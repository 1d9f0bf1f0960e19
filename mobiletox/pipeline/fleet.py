"""Runs a job's fuels through MOBILE6.2's default fleet."""

import polars as pl

from mobiletox.errors import count, show
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.ratios import store_mixes

NATURE = (
    "these are MOBILE6.2's national defaults as projected in 2003, with no inspection program, "
    "fitted to the program within 6% for the whole fleet; they are no local inventory for filing"
)
STAND_INS = (
    "vehicle_class stands in for a pool of classes, and model_year for those back to "
    "oldest_model_year; report by fleet_class"
)
_LISTED = "select distinct fuel, season, calendar_year from fuel cross join fleet_year"
_VEHICLES = """
    select distinct calendar_year, season, vehicle_class, model_year from fleet_vehicle_rate
"""


def store_fuel_years(job: Job) -> None:
    """Every fuel given, in each year, even if it has a published fuel's name."""
    job.engine.store("fuel_year", _LISTED)


def store_years(job: Job, years: list[int]) -> None:
    job.engine.load("fleet_year", pl.DataFrame({"calendar_year": years}))
    store_fuel_years(job)


def _such_as(cases: pl.DataFrame) -> str:
    if cases["fuel"].n_unique() == 1:
        return show(cases["fuel"][0])
    return f"{count(cases['fuel'].n_unique(), 'fuel')}, such as {show(cases['fuel'][0])}"


def _say_weather(job: Job, cases: pl.DataFrame, setters: str) -> None:
    usual = cases.filter(has_default_weather=1)
    if usual.height:
        days = usual.select("season", "min_temp_f", "max_temp_f").unique().sort("season").rows()
        used = " and ".join(f"{low:g} to {high:g} F in {season}" for season, low, high in days)
        job.log.warn(
            f"no temperatures for {_such_as(usual)}: the defaults {used} are used; "
            f"{setters} set others"
        )
    if (outside := cases.filter(weather_extrapolated=1)).height:
        span = source("mobile6_fleet_constant").row(0, named=True)
        job.log.warn(
            f"temperatures are extrapolated for {_such_as(outside)}: MOBILE6.2 takes "
            f"{span['lowest_temp_f']:g} to {span['highest_temp_f']:g} F, and the curves a rise of "
            f"at most {span['highest_rise_f']:g}"
        )


def _say_sulfur(job: Job, cases: pl.DataFrame) -> None:
    usual = cases.filter(has_default_sulfur=1)
    if usual.height:
        years = usual["calendar_year"].unique().sort().to_list()
        schedule = source("mobile6_fleet_default_sulfur").rows()
        used = " to ".join(
            f"{ppm:g} ppm in {year}"
            for year in dict.fromkeys([years[0], years[-1]])
            for first, last, ppm in schedule
            if first <= year <= last
        )
        job.log.warn(f"no sulfur_ppm for {_such_as(usual)}: MOBILE6.2's default, {used}, is used")
    if (outside := cases.filter(sulfur_extrapolated=1)).height:
        highest = source("mobile6_fleet_sulfur")["sulfur_ppm"].to_list()
        job.log.warn(f"sulfur_ppm is held at {max(highest):g} for {_such_as(outside)}")


def store_conditions(job: Job, setters: str = "--min-temp and --max-temp") -> pl.DataFrame:
    """The weather and sulfur of each row of fuel_year."""
    job.engine.store_steps("fuel_blend", "effective_rvp", "fleet_fuel", "fleet_case")
    cases = job.engine.frame("select * from fleet_case order by fuel, season")
    _say_weather(job, cases, setters)
    return cases


def store_fleet_rates(job: Job, years: list[int]) -> None:
    job.log.warn(NATURE)
    store_years(job, years)
    _say_sulfur(job, store_conditions(job))
    job.engine.store_steps("fleet_node", "fleet_corner", "fleet_vehicle_rate")


def store_fleet_ratios(job: Job) -> None:
    job.engine.store("fleet_vehicle", _VEHICLES)
    store_mixes(job)
