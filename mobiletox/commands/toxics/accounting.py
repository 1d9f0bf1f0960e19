"""Accounts for all of an inventory's hydrocarbons, and for what rests on defaults."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records

_DEFAULTS = ["model_year", "vehicle_class", "process", "road", "tog", "voc", "season"]
# The warning says what this many points more of exhaust would do.
_POINTS = 10


def check_records(job: Job, records: Records) -> None:
    """All that does not depend on the fuels."""
    reading = records.reading
    problems = "select row_id, column_name, example, allowed from inventory_problem order by 1"
    for row_id, column, value, allowed in job.engine.rows(f"{problems} limit 20"):
        reading.refuse(row_id, column, value, Message("inventory_problem", allowed=allowed))
    reading.finish()
    for code, sources, row_id in job.engine.rows("select * from inventory_doubt order by code"):
        if code == "repeated_sources" and records.inventory.rate_per:
            allowed = Message("repeated_rate")
            reading.refuse(row_id, None, None, allowed)
            reading.finish()
        doubt = Message(code, sources=sources, row=row_id)
        if code == "own_toxics_without_hydrocarbons":
            job.log.skipped(reading.name, doubt)
        else:
            job.log.warn(doubt.about(reading.name))
    runs, days = job.engine.rows(
        "select count(distinct run_id), count(distinct day_id) from inventory_source"
    )[0]
    if runs > 1:
        job.log.warn(Message("several_runs", file=reading.name, runs=runs))
    if days > 1:
        job.log.warn(Message("typical_days", file=reading.name))


def warn_of_partly_reported(job: Job, records: Records) -> None:
    first = source("toxic")["pollutant"][0]
    lacking = "select sum(unreported_rows) from inventory_summary where cause is null"
    if records.pollutants[first] and (sources := job.engine.value(lacking)):
        job.log.warn(
            Message("partly_reported", file=records.reading.name, sources=sources, pollutant=first)
        )


def report_account(
    job: Job, records: Records, unit: str | None, effect: float | None = None
) -> int:
    """Say what was read, used and left out, and return the number of rows used.

    `effect` is the first toxic's relative change if all mixed VOC went from vapor to exhaust.
    """
    name, rows = records.reading.name, job.engine.frame("select * from inventory_account")
    if totals := job.engine.value("select sum(superseded_toxic_rows) from inventory_summary"):
        job.log.skipped(name, Message("skipped_superseded_toxics", totals=totals))
    measure = "VOC" if records.pollutants["voc"] else "TOG"
    label = f"{measure} in {unit}" if unit else measure
    if records.inventory.rate_per:  # Rates do not add up, so their rows are counted.
        rows, label = rows.with_columns(hydrocarbons="row_count"), f"rows of {measure}"
    elif "period" in records.filled:
        label += ", days and years together"
    used = rows.filter(pl.col("cause").is_null())
    causes = rows.drop_nulls("cause").group_by("cause").agg(pl.sum("hydrocarbons")).sort("cause")
    left_out = {cause: float(amount) for cause, amount in causes.rows()}
    read, kept = float(rows["hydrocarbons"].sum()), float(used["hydrocarbons"].sum())
    parts = {"read": read, "used": kept} | {f"left out, {c}": n for c, n in left_out.items()}
    job.log.remarks += [(f"{label} {part}", f"{amount:.10g}") for part, amount in parts.items()]
    if used.is_empty():
        raise InputError(Message("nothing_covered", file=name, measure=measure, left_out=left_out))
    account = Message("account", measure=label, read=read, used=kept, left_out=left_out)
    job.log.announce(name, "account", account)
    _report_defaults(job, name, measure, used, effect)
    return int(used["row_count"].sum())


def _report_defaults(
    job: Job, name: str, measure: str, used: pl.DataFrame, effect: float | None
) -> None:
    def percent(rows: pl.DataFrame) -> float:
        return 100 * float(rows["hydrocarbons"].sum()) / (float(used["hydrocarbons"].sum()) or 1)

    words = pl.col("assumed").str.split(" ")
    resting = {default: used.filter(words.list.contains(default)) for default in _DEFAULTS}
    shares = {default: percent(rows) for default, rows in resting.items() if rows.height}
    mixed = used.filter(is_mixed=1)
    if shares:
        said = Message(
            "defaults_used",
            measure=measure,
            percents=shares,
            mixed_percent=percent(mixed) if mixed.height else None,
            pollutant=source("toxic")["pollutant"][0],
            points=_POINTS,
            rise_percent=None if effect is None else _POINTS * effect,
        )
        job.log.announce(name, "defaults", said)
