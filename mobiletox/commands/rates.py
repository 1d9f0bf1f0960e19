"""mobiletox rates"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, count
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_option
from mobiletox.pipeline.passing import load_small
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_HEAVY_FROM_2005 = "vehicle_group = 'heavy_gasoline' and model_year >= 2005"
_DOUBTS = {
    "have no diesel_pm_g_per_mi, so their carbon and exhaust_pm are left out": (
        "fuel_type = 'diesel' and diesel_pm_g_per_mi is null and natural_gas_share < 1"
    ),
    "have no technology, and take the model year's catalysts without air injection": (
        "fuel_type = 'gasoline' and technology is null and vehicle_group <> 'motorcycle'"
    ),
    "burn natural gas, for which there is no CO2 estimate": "natural_gas_share > 0",
}


def load_vehicles(job: Job, vehicles: Source, size: float | None) -> Reading:
    check_option("--size", "vehicle", "size_um", {"size_um": size})
    reading, rows = load_small(job, "vehicles", vehicles, "pollutant", "g_per_mi", "g_per_hr")
    job.engine.load(
        "vehicle", rows.with_columns(pl.col("size_um").fill_null(pl.lit(size, pl.Float64)))
    )
    job.engine.store_steps(
        "vehicle_assumption", "size_fraction", "gasoline_exhaust", "diesel_exhaust"
    )
    job.refuse_rows(reading, "vehicle_problem")
    job.warn_of_doubts(reading.name, "vehicle_doubt")
    return reading


def _count(job: Job, condition: str) -> int:
    return int(job.engine.value(f"select count(*) from vehicle_assumption where {condition}"))


def _given(reading: Reading) -> str:
    return ", ".join(f"given.{name}" for name in reading.headings)


def _idle_sql(job: Job, reading: Reading) -> str:
    idling = job.engine.value("select count(*) from idle_pm")
    if not idling:
        raise InputError(f"{reading.name}: idle PM exists only for heavy diesels, and it has none")
    if others := _count(job, "true") - idling:
        job.log.skipped(reading.name, f"{count(others, 'row')}, as only heavy diesels have idle PM")
    return f"""
        select {_given(reading)}, 'idle_pm' as pollutant, idle_pm.g_per_hr
        from given inner join idle_pm on given.row_id = idle_pm.row_id order by given.row_id
    """


def rates(
    vehicles: Source,
    *,
    size: float | None = None,
    idle: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """PM components up to `size` micrometers (10), SO2, NH3 and CO2, in g/mi.

    With `idle`, heavy diesels' exhaust PM at idle, in g/hr.
    """
    with start_job("rates", locals(), **settings) as job:
        reading = load_vehicles(job, vehicles, size)
        if idle:
            return job.deliver(_idle_sql(job, reading), "idle_result", headings=reading.headings)
        for message, condition in _DOUBTS.items():
            if number := _count(job, condition):
                job.log.warn(f"{reading.name}: vehicles in {count(number, 'row')} {message}")
        if _count(job, _HEAVY_FROM_2005):
            job.warn_suspected("nchrp-heavy-gasoline-year")
        sql = f"""
            select {_given(reading)}, rate.pollutant, rate.g_per_mi
            from given
            inner join vehicle_rate as rate on given.row_id = rate.row_id
            inner join rate_pollutant on rate.pollutant = rate_pollutant.pollutant
            order by given.row_id, pollutant_order
        """
        return job.deliver(sql, "rates_result", headings=reading.headings)
