"""The factors of mobiletox adjust, in order."""

import polars as pl

from mobiletox.model import checking
from mobiletox.model.contracts import tables
from mobiletox.model.views import query
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Job

_ROWS_PER_MODEL_YEAR = 36
_FACTORS = """
    from ethanol_factor as factor
    inner join crc_vehicle_class as class on factor.vehicle_class = class.vehicle_class
    inner join crc_factor_process as process on factor.process = process.process
    inner join crc_pollutant as pollutant on factor.pollutant = pollutant.pollutant
"""
_WITHIN_FUEL = "class_order, factor.model_year, process_order, pollutant_order"
_KEY = "factor.vehicle_class, model_year, factor.process, factor.pollutant"
_RECORD = """
    fuel as fips, factor.vehicle_class, coalesce(model_year, -9) as model_year,
    record_label as process, upper(factor.pollutant) as pollutant, factor.factor
"""
_FUELS = """
    select fuel, season, row_number() over (order by fuel, season) - 1 as fuel_number
    from (select distinct fuel, season from scenario_pair)
"""
_LINES = f"""
    select {_KEY}, row_number() over (order by {_WITHIN_FUEL}) - 1 as line_number {_FACTORS}
    where fuel = ? and season = ?
"""


def _sorted_factors(job: Job) -> pl.DataFrame | None:
    """None unless each fuel has each line once, which also shows that no key repeats."""
    job.engine.store("factor_fuel", _FUELS)
    fuels = job.engine.frame("select fuel, season from factor_fuel order by fuel_number")
    lines = (
        job.engine.frame(_LINES, fuels.row(0)).sort("line_number").cast({"model_year": pl.Int64})
    )
    job.engine.load("factor_line", lines)
    job.engine.store("placed_factor", query("placed_factor", lines=lines.height))
    placed = job.engine.frame("select * from placed_factor").rechunk()
    count, place = fuels.height * lines.height, placed["place"]
    if len(place) != count or place.has_nulls():
        return None
    # Each row knows its place, so no sort is needed. A repeated one leaves another empty.
    order = pl.repeat(None, count, dtype=pl.UInt32, eager=True)
    order = order.scatter(place, pl.int_range(count, dtype=pl.UInt32, eager=True))
    if order.has_nulls():
        return None
    keys = fuels.join(lines.drop("line_number"), how="cross", maintain_order="left_right")
    return pl.concat([keys.rechunk(), placed.drop("place")[order]], how="horizontal")


def deliver_factors(job: Job, records: bool) -> pl.DataFrame:
    size = job.engine.value("select count(*) from model_year_factor") * _ROWS_PER_MODEL_YEAR
    is_large = checking.PANDERA_ROWS < size <= MAX_SORTED_ROWS
    if is_large and not records and (rows := _sorted_factors(job)) is not None:
        return job.deliver(rows, tables()["adjust_result"].changed(key=[]))
    order = f"fuel, season, {_WITHIN_FUEL}"
    if records:
        sql = f"select {_RECORD} {_FACTORS}"
        return job.deliver(sql, "adjust_records_result", size, order, form="records")
    sql = f"select fuel, season, {_KEY}, factor.factor, extrapolated {_FACTORS}"
    return job.deliver(sql, "adjust_result", size, order)
