"""The --by option of mobiletox toxics: puts the user's choice of totals into toxic_total."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from mobiletox.errors import InputError, count
from mobiletox.model.duck import parquet_scan
from mobiletox.model.sources import plausible_range
from mobiletox.model.sql_text import literal
from mobiletox.model.views import query, views
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import choose_columns
from mobiletox.tables.reading import MAX_PROBLEMS, Reading

ROWS_PER_PART = 1_000_000
MILES_NEEDED = "miles in every row, as --by weighs rates by them"
# For each vehicle whose miles conflict, the row furthest from the usual miles of its place.
_ODD_ONES_OUT = """
    with by_process as (
        select travel_key, vehicle_key, vehicle_class, model_year, max(row_id) as row_id,
            sum(listed.vmt) as miles,
            median(miles) over (partition by travel_key, vehicle_key, place_key) as usual
        from hydrocarbon_group as listed inner join vehicle_travel using (travel_key, vehicle_key)
        group by travel_key, vehicle_key, vehicle_class, model_year, place_key, process
    )
    select arg_max(row_id, (round(abs(miles - usual), 6), row_id)), vehicle_class, model_year
    from by_process group by travel_key, vehicle_key, vehicle_class, model_year
    order by 1 limit 100
"""


def chosen_columns(by: str | Sequence[str], reading: Reading) -> list[str]:
    headings = {"season": "season"} | reading.headings
    available = {heading: name for name, heading in headings.items() if name not in ("tog", "voc")}
    available |= {reading.typed_heading(n): n for n in available.values() if reading.has(n)}
    chosen = choose_columns(by, available, reading.name)
    if "mg_per_mi" in (headings[name].lower() for name in chosen):
        raise InputError("--by: the result has a column mg_per_mi of its own; rename yours")
    return chosen


def refuse_impossible_rates(job: Job, name: str) -> None:
    bound = plausible_range("any_g_per_mi")
    mean = job.engine.value("select sum(emissions) / nullif(sum(vmt), 0) from hydrocarbon_kind")
    if mean and mean > bound["highest"]:
        raise InputError(
            f"{name}: beside vmt, tog and voc are read as g/mi, and their mean of "
            f"{mean:.4g} is impossible as a rate; {bound['suspicion']}"
        )


def miles_differ(vehicle_class: str, model_year: int) -> str:
    return (
        f"the same miles for each process of a vehicle; {vehicle_class} {model_year} differs, "
        "or has a row twice"
    )


def warn_of_uneven(job: Job, name: str, vehicles: int | None) -> None:
    if vehicles:
        job.log.warn(
            f"{name}: {count(vehicles, 'vehicle')} have no process that covers all their "
            "miles; mg_per_mi adds up the miles of rows that differ in your other columns"
        )


def _store_travel(job: Job, rows: int) -> None:
    """Run vehicle_travel on a part of the vehicles at a time, as it holds a group for each row."""
    folder = job.log.scratch / "travel"
    job.engine.execute(f"""
        copy (
            select
                travel_key, vehicle_key, place_key, process, vmt,
                vehicle_key % {rows // ROWS_PER_PART + 1} as part
            from hydrocarbon_group
        ) to {literal(folder)} (format parquet, compression lz4, partition_by part)
    """)
    for number, part in enumerate(sorted(folder.iterdir())):
        scan = parquet_scan(sorted(part.iterdir()))
        summary = query("travel_part", part=scan, vehicle_travel=views()["vehicle_travel"].sql)
        if number:
            job.engine.execute(f"insert into vehicle_travel {summary}")
        else:
            job.engine.store("vehicle_travel", summary)


def _check_travel(job: Job, reading: Reading, filled: Counter[str]) -> None:
    if filled["vmt"] < filled["row_id"]:
        empty = f"select row_id from hydrocarbons where vmt is null order by 1 limit {MAX_PROBLEMS}"
        for (row_id,) in job.engine.rows(empty):
            reading.refuse(row_id, "vmt", "", MILES_NEEDED)
        reading.finish()
    refuse_impossible_rates(job, reading.name)
    job.engine.store("vehicle_travel", query("even_travel", has_places=bool(reading.extras)))
    if job.engine.value("select count(*) > count(travel_status) from vehicle_travel"):
        job.engine.forget("vehicle_travel")
        _store_travel(job, filled["row_id"])
        _judge_travel(job, reading)


def _judge_travel(job: Job, reading: Reading) -> None:
    conflicting = job.engine.rows(_ODD_ONES_OUT)
    for row_id, vehicle_class, model_year in conflicting:
        reading.refuse(row_id, "vmt", None, miles_differ(vehicle_class, model_year))
    reading.finish()
    uneven = "select sum(vehicles) from vehicle_travel where travel_status = 'uneven'"
    warn_of_uneven(job, reading.name, job.engine.value(uneven))


def totals_sql(job: Job, reading: Reading, chosen: list[str], filled: Counter[str]) -> str:
    group = partial(query, "chosen_group", chosen=chosen, extras=reading.extras)
    job.engine.define("hydrocarbon_group", group())
    job.engine.define("hydrocarbon_row", views()["hydrocarbon_row"].shaped(hashed=True))
    job.engine.define("hydrocarbon_sum", group(sums=views()["hydrocarbon_sum"].shaped(keys=chosen)))
    if reading.has("vmt"):
        _check_travel(job, reading, filled)
    else:
        job.engine.define("vehicle_travel", "select hash(1) as travel_key, 0.0 as vmt where false")
    job.engine.define("toxic_total", views()["toxic_total"].shaped(hashed=True))
    return query("chosen_total", chosen=chosen, per_mile=reading.has("vmt"))
