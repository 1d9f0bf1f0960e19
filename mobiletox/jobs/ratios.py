"""mobiletox ratios"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError
from mobiletox.jobs.fuel_loading import check_season, compute_ratios, load_fuels, store_mixes
from mobiletox.jobs.job import MAX_SORTED_ROWS, Job, Settings, start_job
from mobiletox.jobs.options import check_option
from mobiletox.readers.opening import Source

_CODES = ("season", "process", "technology", "vehicle_class", "pollutant", "basis")
_ROWS_PER_FUEL = 106
_FLEET_ROWS_PER_FUEL = 11_000

BY_TECHNOLOGY = """
    select ratio.* from toxic_ratio as ratio
    inner join process on ratio.process = process.process
    inner join technology on ratio.technology = technology.technology
    inner join toxic on ratio.pollutant = toxic.pollutant
    order by fuel, season, process_order, technology_order, pollutant_order
"""
# Every process has its own rows here, so that a plain join applies them to an inventory.
_FLEET = """
    select
        fuel, season, calendar_year, ratio.vehicle_class, model_year, process.process,
        ratio.pollutant, ratio_to_tog, ratio_to_voc, extrapolated
    from fleet_ratio as ratio
    inner join process on ratio.process = process.ratio_process
"""
BY_VEHICLE = f"""{_FLEET}
    inner join vehicle_class on ratio.vehicle_class = vehicle_class.vehicle_class
    inner join toxic on ratio.pollutant = toxic.pollutant
    order by fuel, season, class_number, model_year, process_order, pollutant_order
"""


def load_fleet_year(job: Job, year: int | None, oldest_model_year: int | None = None) -> None:
    if year is None:
        raise InputError("--fleet needs --year, the calendar year")
    row: dict[str, object] = {"calendar_year": year}
    check_option("--year", "fleet_year", "calendar_year", row)
    row["oldest_model_year"] = oldest_model_year
    check_option("--oldest-model-year", "fleet_year", "oldest_model_year", row)
    job.engine.load("fleet_year", pl.DataFrame([row]))


def store_fleet(job: Job) -> None:
    """Every fuel given, in the year asked for, even if it has a published fuel's name."""
    pairs = "select distinct fuel, season, calendar_year from fuel cross join fleet_year"
    job.engine.store("fuel_year", pairs)
    store_mixes(job)


def ratios(
    fuels: Source,
    *,
    season: str | None = None,
    supply: Source | None = None,
    fleet: bool = False,
    year: int | None = None,
    oldest_model_year: int | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Toxic-to-hydrocarbon ratios per fuel and technology.

    With `fleet` and `year` they are per class, model year and process, ready for a join.
    """
    options = {"fuels": fuels, "season": season, "supply": supply, "fleet": fleet or None}
    options |= {"year": year, "oldest_model_year": oldest_model_year}
    with start_job("ratios", options, **settings) as job:
        if fleet:
            load_fleet_year(job, year, oldest_model_year)
        elif year is not None or oldest_model_year is not None:
            raise InputError("--year and --oldest-model-year need --fleet")
        found = load_fuels(job, fuels, season and check_season(season), supply)
        compute_ratios(job, found)
        number = found.rows.n_unique(["fuel", "season"])
        if not fleet:
            ordered = number * _ROWS_PER_FUEL <= MAX_SORTED_ROWS
            sql = BY_TECHNOLOGY if ordered else "select * from toxic_ratio"
            return job.deliver(sql, codes=_CODES, ordered=ordered)
        store_fleet(job)
        ordered = number * _FLEET_ROWS_PER_FUEL <= MAX_SORTED_ROWS
        return job.deliver(BY_VEHICLE if ordered else _FLEET, codes=_CODES, ordered=ordered)
