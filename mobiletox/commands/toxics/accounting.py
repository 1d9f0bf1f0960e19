"""Accounts for all of an inventory's hydrocarbons, and for what rests on defaults."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records, sum_labelled_parts

_DEFAULTS = ["model_year", "vehicle_class", "process", "road", "tog", "voc", "season"]
# The warning says what this many points more of exhaust would do.
_POINTS = 10
_WITHOUT_AMOUNT = """
    select entry.row_id, kind.kind_key is not null and kind.cause is null as is_used
    from inventory_entry as entry left join inventory_treatment as kind using (kind_key)
    where amount is null and has_months = 0 order by is_used desc, entry.row_id
"""
_DOUBTS = "select code, row_count, row_id from inventory_doubt order by code"
# What the refusal of a fault says of its first source.
_FIGURES = {
    "subtotal_exceeds_parts": """
        select part_row_id, amount, parts_amount from inventory_overlap where row_id = ?
    """,
    "months_miss_their_year": """
        select amount as annual_amount, monthly_amount from inventory_entry
        where source_key = (select source_key from inventory_source where row_id = ?)
        order by pollutant in ('voc', 'tog') and misses_year = 1 and month_rest = 0 desc
    """,
    "repeated_sources": """
        select min(row_id) as first_row, max(row_id) as last_row from inventory_entry
        where source_key = (select source_key from inventory_source where row_id = ?)
        group by pollutant, code_rank having count(*) > 1 order by pollutant desc
    """,
}
_OWN_TOXICS_OF_SUBTOTALS = """
    select count(*) from inventory_source inner join inventory_overlap using (source_key)
    where relation = 'subtotal' and first_toxic_rows > 0
"""
_RESTS = """
    select count(*), min(row_id), arg_min(part_row_id, row_id) from inventory_overlap
    where relation = 'the rest' and parts_amount > 0 and amount > 0
"""
_SPREAD = "select count(*), min(row_id) from inventory_month_gap where month_rest > 0"
_UNHEEDED_TABLES = """
    select distinct rate_table from inventory_source inner join inventory_treatment using (kind_key)
    where is_mixed = 1 and upper(rate_table) not in ('RPD', 'RPV') order by 1
"""


def _check_amounts(job: Job, records: Records) -> None:
    """An empty amount does no harm in a row that is left out anyway."""
    empty = job.engine.rows(_WITHOUT_AMOUNT)
    for row_id in [row_id for row_id, is_used in empty if is_used][:20]:
        records.reading.refuse(row_id, "amount", "", Message("amount_missing"))
    records.reading.finish()
    job.log.skipped(records.reading.name, Message("skipped_without_amount", rows=len(empty)))


def _refuse_faults(job: Job, records: Records) -> None:
    reading, doubts = records.reading, job.engine.rows(_DOUBTS)
    is_rate = bool(records.inventory.rate_per)
    if records.labels and not is_rate and any(code == "repeated_sources" for code, *_ in doubts):
        sum_labelled_parts(job, records)
        doubts = job.engine.rows(_DOUBTS)
    for code, sources, row_id in doubts:
        if code == "own_toxics_without_hydrocarbons":
            records.inventory.lone_toxics = sources
            continue
        figures = job.engine.frame(_FIGURES.get(code, "select ? as row"), [row_id]).row(
            0, named=True
        )
        fault = Message(code, sources=sources, is_rate=is_rate, **figures)
        reading.refuse(row_id, None, None, fault)
    reading.finish()


def check_records(job: Job, records: Records) -> None:
    """All that does not depend on the fuels."""
    reading = records.reading
    problems = "select row_id, column_name, example, allowed from inventory_problem order by 1"
    for row_id, column, value, allowed in job.engine.rows(f"{problems} limit 20"):
        reading.refuse(row_id, column, value, Message("inventory_problem", allowed=allowed))
    reading.finish()
    if records.cells["no amount"]:
        _check_amounts(job, records)
    _refuse_faults(job, records)
    records.inventory.lone_toxics += job.engine.value(_OWN_TOXICS_OF_SUBTOTALS)
    sources, row, part_row = job.engine.rows(_RESTS)[0]
    if sources:
        figures = {"sources": sources, "row": row, "part_row": part_row}
        job.log.announce(reading.name, "overlap", Message("read_as_the_rest", **figures))
    rows, row = job.engine.rows(_SPREAD)[0] if records.cells["monthly"] else (0, None)
    if rows:
        job.log.announce(reading.name, "months", Message("year_spread", rows=rows, row=row))
    if records.cells["rate_table"] and (tables := job.engine.rows(_UNHEEDED_TABLES)):
        names = [table for (table,) in tables]
        job.log.say(Message("rate_table_not_used", file=reading.name, tables=names))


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
