"""The --by option of mobiletox toxics: puts the user's choice of totals into toxic_total."""

from collections import Counter
from collections.abc import Sequence

from mobiletox.errors import InputError, count, show
from mobiletox.jobs.job import Job
from mobiletox.model.views import identifier, literal, views
from mobiletox.readers.reading import MAX_PROBLEMS, Reading

ROWS_PER_PART = 1_000_000
_VEHICLE = ["fuel", "season", "calendar_year", "vehicle_class", "model_year"]


def chosen_columns(by: str | Sequence[str], reading: Reading) -> dict[str, str]:
    """Each chosen column, and its heading. Totals are always by pollutant."""
    headings = {"season": "season"} | reading.headings
    available = {h.lower(): name for name, h in headings.items() if name not in ("tog", "voc")}
    available |= {reading.typed_heading(n).lower(): n for n in available.values() if reading.has(n)}
    if isinstance(by, str):
        by = [by] if by.strip().lower() in available else by.split(",")
    chosen = {}
    for typed in filter(None, map(str.strip, by)):
        if name := available.get(typed.lower()):
            chosen[name] = headings[name]
        elif typed.lower() != "pollutant":
            allowed = ", ".join(dict.fromkeys(headings[name] for name in available.values()))
            raise InputError(
                f"--by: found {show(typed)}; allowed: columns of {reading.name}: {allowed}"
            )
    if "mg_per_mi" in map(str.lower, chosen.values()):
        raise InputError("--by: the result has a column mg_per_mi of its own; rename yours")
    return chosen


def _define_groups(job: Job, reading: Reading, columns: list[str]) -> None:
    # A vehicle's miles serve all its processes, so process never divides the travel.
    travel = ", ".join(name for name in columns if name != "process")
    job.engine.store(
        "total_group",
        f"""
        select
            *, row_number() over () as total_key,
            {f"dense_rank() over (order by {travel})" if travel else "1"} as travel_key
        from (select distinct {", ".join([*columns, "1 as one"])} from hydrocarbons)
        """,
    )
    # Hashes group several times faster than the columns that they stand for.
    vehicle = ", ".join(f"listed.{name}" for name in _VEHICLE)
    place = ", ".join([*(f"listed.{name}" for name in reading.extras), "1"])
    same = [f"listed.{name} is not distinct from total_group.{name}" for name in columns]
    job.engine.define(
        "hydrocarbon_group",
        f"""
        select
            listed.*, total_key, travel_key, hash({place}) as place_key,
            hash({vehicle}) as vehicle_key
        from hydrocarbons as listed inner join total_group on {" and ".join([*same, "true"])}
        """,
    )


def _store_travel(job: Job, rows: int) -> None:
    """Run vehicle_travel on a part of the vehicles at a time, as it holds a group for each row.

    Only vehicles whose miles conflict are kept apart; the others are summed at once.
    """
    folder = job.scratch / "travel"
    job.engine.execute(f"""
        copy (
            select
                travel_key, vehicle_key, place_key, process, vmt,
                vehicle_key % {rows // ROWS_PER_PART + 1} as part
            from hydrocarbon_group
        ) to {literal(folder)} (format parquet, compression lz4, partition_by part)
    """)
    for number, part in enumerate(sorted(folder.iterdir())):
        summary = f"""
            with hydrocarbon_group as (select * from read_parquet({literal(part / "*.parquet")}))
            select
                travel_key, travel_status, sum(vmt) as vmt, count(*) as vehicles,
                case when travel_status = 'conflicting' then vehicle_key end as vehicle_key
            from ({views()["vehicle_travel"].sql}) group by all
        """
        if number:
            job.engine.execute(f"insert into vehicle_travel {summary}")
        else:
            job.engine.store("vehicle_travel", summary)


def _check_travel(job: Job, reading: Reading, filled: Counter[str]) -> None:
    if filled["vmt"] < filled["row_id"]:
        empty = f"select row_id from hydrocarbons where vmt is null order by 1 limit {MAX_PROBLEMS}"
        for (row_id,) in job.engine.rows(empty):
            reading.refuse(row_id, "vmt", "", "miles in every row, as --by weighs rates by them")
        reading.finish()
    _store_travel(job, filled["row_id"])
    conflicting = job.engine.rows("""
        select min(row_id), vehicle_class, model_year
        from hydrocarbon_group inner join vehicle_travel using (travel_key, vehicle_key)
        group by travel_key, vehicle_key, vehicle_class, model_year
        order by 1 limit 100
    """)
    for row_id, vehicle_class, model_year in conflicting:
        allowed = (
            f"the same miles for each process of a vehicle; {vehicle_class} {model_year} differs"
        )
        reading.refuse(row_id, "vmt", None, allowed)
    reading.finish()
    uneven = job.engine.value(
        "select sum(vehicles) from vehicle_travel where travel_status = 'uneven'"
    )
    if uneven:
        job.log.warn(
            f"{reading.name}: {count(uneven, 'vehicle')} have no process that covers all their "
            "miles; mg_per_mi adds up the miles of rows that differ in your other columns"
        )


def totals_sql(job: Job, reading: Reading, columns: dict[str, str], filled: Counter[str]) -> str:
    _define_groups(job, reading, list(columns))
    shown = [f"total_group.{name} as {identifier(heading)}" for name, heading in columns.items()]
    shown += ["total.pollutant", "total.emissions"]
    if reading.has("vmt"):
        _check_travel(job, reading, filled)
        shown.append("total.mg_per_mi")
    else:
        job.engine.define("vehicle_travel", "select 0 as travel_key, 0.0 as vmt where false")
    order = [
        *(f"total_group.{name}" for name in columns),
        "toxic.pollutant_order",
        "total.pollutant",
    ]
    return f"""
        select {", ".join(shown)}
        from toxic_total as total
        inner join total_group on total.total_key = total_group.total_key
        left join toxic on total.pollutant = toxic.pollutant
        order by {", ".join(order)}
    """
