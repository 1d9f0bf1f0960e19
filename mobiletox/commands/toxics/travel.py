"""The miles behind the totals of a table of rates."""

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import plausible_range
from mobiletox.model.views import query
from mobiletox.pipeline.job import Job, RowEngine
from mobiletox.tables.reading import MAX_PROBLEMS, Reading

_WITHOUT_MILES = f"""
    select row_id, count(*) from hydrocarbons where vmt is null
    group by row_id order by row_id limit {MAX_PROBLEMS}
"""


def _check_rates(job: Job, engine: RowEngine, reading: Reading) -> None:
    empty, mean = job.engine.rows("""
        select sum(row_count - vmt_rows), sum(emissions) / nullif(sum(vmt), 0) from hydrocarbon_kind
    """)[0]
    if empty:
        for row_id, rows in engine.rows(_WITHOUT_MILES):
            allowed = Message("miles_missing")
            reading.refuse_counted(row_id, "vmt", "", allowed, rows)
        reading.finish()
    are_said_to_be_rates = "g_per_mi" in job.log.options or {"tog", "voc"} & set(reading.units)
    bound = plausible_range("any_g_per_mi" if are_said_to_be_rates else "mean_g_per_mi")
    if mean and mean > bound["highest"]:
        raise InputError(
            Message("impossible_rates", file=reading.name, mean=mean, suspicion=bound["suspicion"])
        )


def store_travel(job: Job, engine: RowEngine, reading: Reading, chosen: list[str]) -> None:
    """Make the table chosen_travel, if each vehicle's processes give the same miles."""
    _check_rates(job, engine, reading)
    columns = {"chosen": chosen, "own_columns": list(reading.extras)}
    engine.store("chosen_travel", query("hydrocarbon_travel", **columns))
    conflicting, uneven = engine.rows(
        "select sum(conflicting_vehicles), sum(uneven_vehicles) from chosen_travel"
    )[0]
    if conflicting:
        for row_id, vehicle_class, year, rows in engine.rows(query("conflicting_miles", **columns)):
            allowed = Message("miles_conflict", vehicle_class=vehicle_class, model_year=year)
            reading.refuse_counted(row_id, "vmt", None, allowed, rows)
        reading.finish()
    if uneven:
        job.log.say(Message("miles_uneven", file=reading.name, vehicles=uneven))
