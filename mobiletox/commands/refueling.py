"""mobiletox refueling"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError
from mobiletox.pipeline.fleet import store_conditions, store_years
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Job, Settings, start_job
from mobiletox.pipeline.options import load_option
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.years import Years, fleet_years
from mobiletox.tables.opening import Source

_ROWS = "select rate.* from refueling_rate as rate inner join vehicle_class using (vehicle_class) "
_ORDER = "order by fuel, season, calendar_year, class_number, model_year desc"
_ROWS_PER_CASE = 350


def _load_stage_ii(job: Job, **given: float | None) -> None:
    missing = [name for name, value in given.items() if value is None and "heavy" not in name]
    if missing and any(value is not None for value in given.values()):
        flags = " and ".join(f"--{name.replace('_', '-')}" for name in missing)
        raise InputError(f"Stage II needs its start, phase-in and efficiency; give {flags} too")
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
        job.log.warn("fuel economy and tampering are MOBILE6.2's national defaults of 2003")
        store_years(job, years)
        size = store_conditions(job).height * _ROWS_PER_CASE
        ordered = size <= MAX_SORTED_ROWS
        return job.deliver(_ROWS + _ORDER * ordered, "refueling_result", size=size, ordered=ordered)
