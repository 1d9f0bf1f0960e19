"""Accounts for all of an inventory's hydrocarbons, and for what rests on defaults."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records

_DEFAULTS = ["model_year", "vehicle_class", "process", "road", "tog", "voc", "season"]
# The warning says what this many points more of exhaust would do.
_POINTS = 10
# Rows that differ in these are other cases, and not other parts of one whole.
_ALTERNATIVES = ["calendar_year", "iteration_id", "moves_scenario"]
_WITHOUT_AMOUNT = """
    select entry.row_id, kind.kind_key is not null and kind.cause is null as is_used
    from inventory_entry as entry left join inventory_treatment as kind using (kind_key)
    where amount is null and has_months = 0 order by is_used desc, entry.row_id
"""
_OVERLAPS = """
    -- Its joins run in the order written.
    select
        count(*),
        (
            select sum(coalesce(voc, tog))
            from inventory_sum inner join inventory_overlap using (source_key)
        ),
        min(row_id), arg_min(part_row_id, row_id)
    from inventory_overlap
"""
_MONTH_GAPS = """
    select count(*), min(row_id), sum(annual_amount), sum(monthly_amount)
    from inventory_month_gap
    where pollutant = (select max(pollutant) from inventory_month_gap)
"""
_UNHEEDED_TABLES = """
    select distinct rate_table from inventory_source inner join inventory_treatment using (kind_key)
    where is_mixed = 1 and rate_table is not null order by 1
"""


def _check_amounts(job: Job, records: Records) -> None:
    """An empty amount does no harm in a row that is left out anyway."""
    empty = job.engine.rows(_WITHOUT_AMOUNT)
    for row_id in [row_id for row_id, is_used in empty if is_used][:20]:
        records.reading.refuse(row_id, "amount", "", Message("amount_missing"))
    records.reading.finish()
    job.log.skipped(records.reading.name, Message("skipped_without_amount", rows=len(empty)))


def _warn_of_double_counts(job: Job, name: str, records: Records) -> None:
    sources, amount, row, part_row = job.engine.rows(_OVERLAPS)[0]
    if sources:
        figures = {"sources": sources, "amount": amount, "row": row, "part_row": part_row}
        job.log.warn(Message("subtotals_beside_parts", file=name, **figures))
    if records.cells["monthly"]:
        rows, row, annual, monthly = job.engine.rows(_MONTH_GAPS)[0]
        if rows:
            figures = {"rows": rows, "row": row, "annual": annual, "monthly": monthly}
            job.log.warn(Message("months_miss_their_year", file=name, **figures))


def warn_of_alternatives(job: Job, records: Records, chosen: list[str]) -> None:
    for name in (name for name in _ALTERNATIVES if name not in chosen and records.cells[name]):
        held = f"select distinct {name} from inventory_source where {name} is not null order by 1"
        if len(values := job.engine.frame(held).to_series()) > 1:
            added = Message("alternatives_added", column=name, values=values)
            job.log.warn(added.about(records.reading.name))


def check_records(job: Job, records: Records) -> None:
    """All that does not depend on the fuels."""
    reading = records.reading
    problems = "select row_id, column_name, example, allowed from inventory_problem order by 1"
    for row_id, column, value, allowed in job.engine.rows(f"{problems} limit 20"):
        reading.refuse(row_id, column, value, Message("inventory_problem", allowed=allowed))
    reading.finish()
    if records.cells["no amount"]:
        _check_amounts(job, records)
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
    if (runs := len(records.values["run_id"] - {None})) > 1:
        job.log.warn(Message("several_runs", file=reading.name, runs=runs))
    if not records.inventory.rate_per:
        _warn_of_double_counts(job, reading.name, records)
    if records.cells["rate_table"] and (tables := job.engine.rows(_UNHEEDED_TABLES)):
        names = [table for (table,) in tables]
        job.log.warn(Message("rate_table_not_used", file=reading.name, tables=names))


def warn_of_partly_reported(job: Job, records: Records) -> None:
    first = source("toxic")["pollutant"][0]
    lacking = "select sum(unreported_rows) from inventory_summary where cause is null"
    if records.pollutants[first] and (sources := job.engine.value(lacking)):
        job.log.warn(
            Message("partly_reported", file=records.reading.name, sources=sources, pollutant=first)
        )


def report_account(
    job: Job,
    records: Records,
    unit: str | None,
    effect: float | None = None,
    keeps_all: bool = False,
) -> int:
    """Say what was read, used and left out, and return the number of rows used.

    `effect` is the first toxic's relative change if all mixed VOC went from vapor to exhaust. With
    `keeps_all`, the job keeps the mass of what has no ratios, and that is not called left out.
    """
    name, rows = records.reading.name, job.engine.frame("select * from inventory_account")
    if totals := job.engine.value("select sum(superseded_toxic_rows) from inventory_summary"):
        job.log.skipped(name, Message("skipped_superseded_toxics", totals=totals))
    rows = rows.with_columns(pl.col("hydrocarbons").fill_null(0))
    if keeps_all:
        uncovered = job.engine.frame("select distinct cause from inventory_treatment")["cause"]
        is_kept = pl.col("cause").is_in(uncovered.drop_nulls().to_list())
        rows = rows.with_columns(pl.when(~is_kept).then("cause"))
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
    lacks_voc = job.engine.value("select max(assumes_voc) = 1 from inventory_summary")
    figures = {"read": read, "used": kept, "left_out": left_out}
    account = Message(
        "account", measure=label, has_tog_alone=measure == "VOC" and lacks_voc, **figures
    )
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
            is_share_given="exhaust_share" in job.log.options,
            rise_percent=None if effect is None else _POINTS * effect,
        )
        job.log.announce(name, "defaults", said)
