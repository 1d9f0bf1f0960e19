"""mobiletox refueling"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.pipeline.fleet import load_years, warn_of_weather
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import flag_of, load_option
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.years import Years, fleet_years
from mobiletox.tables.opening import Source

_ROWS = "select rate.* from refueling_rate as rate inner join vehicle_class using (vehicle_class)"
_ORDER = "fuel, season, calendar_year, class_number, model_year desc"
_ROWS_PER_CASE = 350


def _load_stage_ii(job: Job, **given: float | None) -> None:
    missing = [name for name, value in given.items() if value is None and "heavy" not in name]
    if missing and any(value is not None for value in given.values()):
        raise InputError(Message("stage_ii_incomplete", options=map(flag_of, missing)))
    load_option(job.engine, "stage_ii", **given)


def refueling(
    fuels: Source,
    year: Years,
    *,
    stage_ii_start: int | None = None,
    stage_ii_phase_in: float | None = None,
    stage_ii_efficiency: float | None = None,
    stage_ii_heavy_efficiency: float | None = None,
    season: str | None = None,
    supply: Source | None = None,
    min_temp: float | None = None,
    max_temp: float | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Hydrocarbons and benzene displaced and spilled at the pump, by class and model year."""
    with start_job("refueling", locals(), **settings) as job:
        years = fleet_years(year)
        _load_stage_ii(
            job,
            stage_ii_start=stage_ii_start,
            stage_ii_phase_in=stage_ii_phase_in,
            stage_ii_efficiency=stage_ii_efficiency,
            stage_ii_heavy_efficiency=stage_ii_heavy_efficiency,
        )
        load_ratios(job, fuels, season, supply, (min_temp, max_temp))
        job.log.say(Message("refueling_defaults"))
        load_years(job, years)
        size = warn_of_weather(job).height * _ROWS_PER_CASE
        return job.deliver(_ROWS, "refueling_result", size, _ORDER)
