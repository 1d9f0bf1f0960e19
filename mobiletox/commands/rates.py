"""mobiletox rates"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_option
from mobiletox.pipeline.passing import load_small
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

# Each warning, with the vehicles that it concerns.
_DOUBTS = {
    "diesel_without_pm": (
        "fuel_type = 'diesel' and diesel_pm_g_per_mi is null and natural_gas_share < engine_share"
    ),
    "diesel_takes_part5": "diesel_rate_source = 'PART5'",
    "natural_gas_without_co2": "natural_gas_share > 0",
}


def load_vehicles(job: Job, vehicles: Source, size: float | None, part5: bool = False) -> Reading:
    check_option("--size", "vehicle", "size_um", {"size_um": size})
    result_names = ["pollutant", "g_per_mi", "g_per_hr"]
    if part5:
        result_names.append("diesel_rate_source")
    reading, rows = load_small(job, "vehicles", vehicles, *result_names)
    rows = rows.with_columns(
        pl.col("size_um").fill_null(pl.lit(size, pl.Float64)),
        pl.col("use_part5").fill_null(int(part5)),
    )
    job.engine.load("vehicle", rows)
    job.refuse_rows(reading, "vehicle_problem")
    job.refuse_doubts(reading.name, "vehicle_doubt")
    return reading


def _count(job: Job, condition: str) -> int:
    return int(job.engine.value(f"select count(*) from vehicle_assumption where {condition}"))


def _given(reading: Reading) -> str:
    return ", ".join(f"given.{name}" for name in reading.headings)


def _idle_sql(job: Job, reading: Reading) -> str:
    idling = job.engine.value("select count(*) from idle_pm")
    if not idling:
        raise InputError(Message("no_heavy_diesel_to_idle", file=reading.name))
    if others := _count(job, "true") - idling:
        job.log.skipped(reading.name, Message("skipped_without_idle", rows=others))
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
        for code, condition in _DOUBTS.items():
            if rows := _count(job, condition):
                job.log.say(Message(code, file=reading.name, rows=rows))
        columns = f"{_given(reading)}, rate.pollutant, g_per_mi"
        if part5 or reading.has("use_part5"):
            columns += ", diesel_rate_source"
        sql = f"""
            select {columns}
            from given
            inner join vehicle_rate as rate on given.row_id = rate.row_id
            inner join rate_pollutant on rate.pollutant = rate_pollutant.pollutant
            order by given.row_id, pollutant_order
        """
        return job.deliver(sql, "rates_result", headings=reading.headings)
