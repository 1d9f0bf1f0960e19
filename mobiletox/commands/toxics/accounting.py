"""Accounts for all of an inventory's hydrocarbons, and for what rests on defaults."""

import polars as pl

from mobiletox.errors import InputError, count, some
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records

DEFAULTS = ["model_year", "vehicle_class", "process", "road", "tog", "voc", "season"]
_STEP = 0.1


def _figure(amount: float) -> str:
    return f"{amount:.10g}"


def report_account(
    job: Job, records: Records, unit: str | None, shifted: float | None = None
) -> None:
    """`shifted` is the first toxic's relative change per unit of exhaust share."""
    name, rows = records.reading.name, job.engine.frame("select * from inventory_account")
    measure = "VOC" if records.pollutants["voc"] else "TOG"
    label = f"{measure} in {unit}" if unit else measure
    if records.inventory.rate_per:  # Rates do not add up, so their rows are counted.
        rows, label = rows.with_columns(hydrocarbons="row_count"), f"rows of {measure}"
    elif "period" in records.filled:
        label += ", days and years together"
    used = rows.filter(pl.col("cause").is_null())
    causes = rows.drop_nulls("cause").group_by("cause").agg(pl.sum("hydrocarbons")).sort("cause")
    read, kept = float(rows["hydrocarbons"].sum()), float(used["hydrocarbons"].sum())
    parts = [("read", read), ("used", kept), *((f"left out, {c}", n) for c, n in causes.rows())]
    job.log.remarks += [(f"{label} {part}", _figure(amount)) for part, amount in parts]
    left_out = some((f"{cause} {_figure(amount)}" for cause, amount in causes.rows()), 20)
    if used.is_empty():
        raise InputError(f"{name}: has no {measure} that the method covers; left out: {left_out}")
    said = f"{label}: read {_figure(read)}, used {_figure(kept)}, left out: {left_out or 'none'}"
    job.log.announce(name, "account", said)
    if defaults := _defaults(used, kept, shifted):
        job.log.announce(name, "defaults", f"of the {measure} used, {defaults}")


def _defaults(used: pl.DataFrame, total: float, shifted: float | None) -> str:
    def percent(rows: pl.DataFrame) -> str:
        return f"{100 * float(rows['hydrocarbons'].sum()) / (total or 1):.3g}%"

    resting = {n: used.filter(pl.col("assumed").str.split(" ").list.contains(n)) for n in DEFAULTS}
    shares = [f"{percent(rows)} on {name}" for name, rows in resting.items() if rows.height]
    text = f"these parts rest on defaults: {', '.join(shares)}" if shares else ""
    if resting["season"].height:
        text += (
            ". Rows without a month take their fuel's one season, or are split evenly between its"
            " seasons or months"
        )
    if (mixed := used.filter(is_mixed=1)).height:
        text += f". The exhaust share splits {percent(mixed)} between exhaust and vapor"
        if shifted is not None:
            first = source("toxic")["pollutant"][0]
            text += f"; {100 * _STEP:g} points more would raise {first} by {_STEP * shifted:.1%}"
        text += " (--exhaust-share sets it)"
    return text


def warn_of_overlaps(job: Job, records: Records) -> None:
    name, filled = records.reading.name, records.filled
    runs, days, repeats, orphans, first, swapped, unborn = job.engine.rows("""
        select
            count(distinct run_id), count(distinct day_id),
            count(*) filter (greatest(voc_rows, tog_rows) > 1),
            count(*) filter (coalesce(voc, tog) is null),
            min(row_id) filter (greatest(voc_rows, tog_rows) > 1),
            count(*) filter (voc > tog * (1 + share_tolerance)),
            count(*) filter (model_year > calendar_year + 1)
        from inventory_row cross join project_limit
    """)[0]
    if repeats and records.inventory.rate_per:
        records.reading.refuse(
            first, None, None, "each rate once; it is repeated, and rates are never summed"
        )
        records.reading.finish()
    if repeats:
        job.log.warn(
            f"{name}: {count(repeats, 'source')}, such as that of row {first}, stand twice or more,"
            " and are added up"
        )
    if orphans:
        job.log.skipped(
            name, f"the file's own toxics for {count(orphans, 'source')} without VOC or TOG"
        )
    if swapped:
        job.log.warn(f"{name}: voc exceeds tog, which includes it ({count(swapped, 'source')})")
    if unborn:
        job.log.warn(
            f"{name}: the model year lies after the calendar year ({count(unborn, 'source')})"
        )
    if runs > 1:
        job.log.warn(
            f"{name}: holds {runs} MOVES runs, which may repeat a place and time; keep run_id in"
            " totals"
        )
    if days > 1:
        job.log.warn(
            f"{name}: dayID 2 and 5 are a typical weekend day and weekday, whose sum is not a week"
        )
    if "mode" in filled:
        _warn_of_modes(
            job, name, [each for each in filled if each not in ("mode", "month", "rate_table")]
        )


def _reported(records: Records) -> list[str]:
    return [f"{name}_reported" for name in source("toxic")["pollutant"] if records.pollutants[name]]


def count_superseded_toxics(job: Job, records: Records) -> None:
    own = f"coalesce({', '.join([*_reported(records), 'null'])}) is not null"
    counted = f"select count(*) from inventory_use where superseded_as is not null and {own}"
    if number := job.engine.value(counted):
        what = f"the file's own toxics for {count(number, 'total')} that gave way to finer rows"
        job.log.skipped(records.reading.name, what)


def warn_of_partly_reported(job: Job, records: Records) -> None:
    first = source("toxic")["pollutant"][0]
    lacking = f"select count(*) from inventory_use where cause is null and {first}_reported is null"
    if records.pollutants[first] and (number := job.engine.value(lacking)):
        job.log.warn(
            f"{records.reading.name}: {count(number, 'source')} lack its own {first}, so totals "
            "of reported_emissions cover fewer sources than emissions"
        )


def _warn_of_modes(job: Job, name: str, others: list[str]) -> None:
    (uneven,) = job.engine.rows(f"""
        select count(*) from (
            select
                sum(voc) filter (mode is null) as total,
                sum(voc) filter (mode is not null) as modes
            from inventory_row group by {", ".join(others)}
        ) cross join project_limit where abs(total - modes) > share_tolerance * total
    """)[0]
    if uneven:
        job.log.warn(
            f"{name}: the modes do not add up to the total VOC beside them for"
            f" {count(uneven, 'source')}; the modes are used"
        )
