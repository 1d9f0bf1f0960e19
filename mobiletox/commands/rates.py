"""mobiletox rates"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, count
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_option
from mobiletox.pipeline.passing import load_small
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_DOUBTS = {
    "have no diesel_pm_g_per_mi, so their carbon and exhaust_pm are left out; --part5 gives them "
    "the rates of PART5, the model before MOBILE6": (
        "fuel_type = 'diesel' and diesel_pm_g_per_mi is null and natural_gas_share < engine_share"
    ),
    "take the diesel PM rates of PART5, not MOBILE6.2's": "diesel_rate_source = 'PART5'",
    "burn natural gas, for which there is no CO2 estimate": "natural_gas_share > 0",
}


def load_vehicles(job: Job, vehicles: Source, size: float | None, part5: bool = False) -> Reading:
    check_option("--size", "vehicle", "size_um", {"size_um": size})
    reading, rows = load_small(
        job,
        "vehicles",
        vehicles,
        "pollutant",
        "g_per_mi",
        "g_per_hr",
        *["diesel_rate_source"] * part5,
    )
    rows = rows.with_columns(
        pl.col("size_um").fill_null(pl.lit(size, pl.Float64)),
        pl.col("use_part5").fill_null(int(part5)),
    )
    job.engine.load("vehicle", rows)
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
    part5: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """PM components up to `size` micrometers (10), SO2, NH3 and CO2, in g/mi.

    With `idle`, heavy diesels' exhaust PM at idle, in g/hr. With `part5`, diesels that have no
    other PM rate take PART5's, and a column says where each rate comes from.
    """
    with start_job("rates", locals(), **settings) as job:
        reading = load_vehicles(job, vehicles, size, part5)
        if idle:
            return job.deliver(_idle_sql(job, reading), "idle_result", headings=reading.headings)
        for message, condition in _DOUBTS.items():
            if number := _count(job, condition):
                job.log.warn(f"{reading.name}: vehicles in {count(number, 'row')} {message}")
        labelled = part5 or reading.has("use_part5")
        sql = f"""
            select {_given(reading)}, rate.pollutant, g_per_mi{", diesel_rate_source" * labelled}
            from given
            inner join vehicle_rate as rate on given.row_id = rate.row_id
            inner join rate_pollutant on rate.pollutant = rate_pollutant.pollutant
            order by given.row_id, pollutant_order
        """
        return job.deliver(sql, "rates_result", headings=reading.headings)
