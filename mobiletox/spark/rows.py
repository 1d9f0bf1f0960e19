"""Holds a Spark frame to the contract of hydrocarbons.

Numbers are checked on the cluster. Of fuels, codes and years only the distinct values reach the
driver, where the usual reader judges them.
"""

from collections import Counter

import polars as pl
from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as sf
from pyspark.sql.types import AtomicType, StringType

from mobiletox.errors import Fault, InputError, count, show
from mobiletox.log import Log
from mobiletox.model.checking import allowed_text, conditions
from mobiletox.model.views import views
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.passing import check_class_numbers
from mobiletox.pipeline.staging import FuelMatcher
from mobiletox.spark.cluster import Cluster, collected, spark_sql
from mobiletox.tables.cells import ERRORS, MISSING
from mobiletox.tables.grid import frame_grid
from mobiletox.tables.reading import Reading

_OF_FUEL = ["fuel", "season", "calendar_year"]
_OF_KIND = ["calendar_year", "vehicle_class", "model_year", "process"]
_NUMBERS = ["tog", "voc", "vmt", "pm", "odometer_mi"]
_COUNTED = ["tog", "voc", "vmt"]
_EXAMPLES = 3

# For each column, true where a cell is bad, and what is allowed.
_Tests = dict[str, tuple[Column, str]]


def refuse_counted(
    reading: Reading, column: str | None, found: str, rows: int, allowed: str
) -> None:
    reading.refuse(None, column, Fault(f"{found} in {count(rows, 'row')}"), allowed)


def _named(reading: Reading, given: DataFrame) -> tuple[DataFrame, _Tests]:
    """The frame under the contract's names, with each column as it came beside its numbers."""
    places = reading.positions | reading.extras
    names = {position: name for name, position in places.items()}
    kinds = {names[i]: field.dataType for i, field in enumerate(given.schema) if i in names}
    rows = given.toDF(*(names.get(i, f"unused_{i}") for i in range(len(given.columns))))
    for name in (name for name in reading.positions if not isinstance(kinds[name], AtomicType)):
        if kinds[name].typeName() != "void":
            allowed = allowed_text(reading.table.columns[name])
            reading.refuse(None, name, Fault(f"is of type {kinds[name].simpleString()}"), allowed)
    reading.finish()
    tests: _Tests = {
        name: (sf.col(name).isin(ERRORS), "a value, not a spreadsheet's error")
        for name in reading.extras
        if isinstance(kinds[name], StringType)
    }
    holds = {each.column: each for each in conditions(reading.table)}
    changed = {
        name: sf.lit(None).cast("string") for name in ("season", "row_id") if name not in places
    }
    for name in _NUMBERS:
        cell = sf.col(name) if reading.has(name) else sf.lit(None)
        is_text, number = isinstance(kinds.get(name), StringType), cell.try_cast("double")
        if name in reading.units and reading.units[name].converts:
            number *= reading.units[name].convert(pl.Series([1.0])).item()
        changed[name] = number if is_text else sf.nanvl(number, sf.lit(None).cast("double"))
        changed[f"given_{name}"] = cell
        if reading.has(name):
            bad = ~sf.expr(spark_sql(holds[name]))
            if is_text:
                bad |= sf.col(name).isNull() & ~sf.lower(sf.trim(f"given_{name}")).isin(MISSING)
            tests[name] = (bad, holds[name].allowed)
    # Each value of withColumns reads the frame as it was before.
    return rows.withColumns(changed), tests


def _refuse_cells(reading: Reading, rows: DataFrame, tests: _Tests, kinds: pl.DataFrame) -> None:
    for name, (bad, allowed) in tests.items():
        if number := int(kinds[f"odd_{name}"].sum()):
            cells = rows.where(bad).select(name if name in reading.extras else f"given_{name}")
            examples = ", ".join(show(row[0]) for row in cells.distinct().take(_EXAMPLES))
            column = reading.headings[name] if name in reading.extras else name
            refuse_counted(reading, column, f"found values such as {examples}", number, allowed)


def _read_keys(
    reading: Reading, distinct: pl.DataFrame, names: list[str], fuels: pl.DataFrame | None = None
) -> pl.DataFrame:
    """The distinct rows, with each key as it came in given_<name>, and as it is read."""
    distinct = distinct.sort(names).with_row_index("row_id", offset=1).cast({"row_id": pl.Int64})
    table = reading.table.changed(columns=" ".join(["row_id", *names])).allowing_empty("season")
    keys = Reading(frame_grid(reading.name, distinct.select("row_id", *names)), table, Log())
    rows = keys.frame()
    if fuels is not None:
        rows = FuelMatcher(keys, fuels, None).match(rows, must_match=True)
    for each in keys.problems:
        alike = ["fuel", "season"] if each.column == "season" else [each.column or names[0]]
        same = distinct.join(distinct.filter(row_id=each.row), alike, how="semi", nulls_equal=True)
        found = "is missing" if each.value is None else f"found {show(each.value)}"
        refuse_counted(reading, each.column, found, int(same["row_count"].sum()), each.allowed)
    reading.numbered |= keys.numbered
    return distinct.rename({name: f"given_{name}" for name in names}).join(rows, "row_id")


def _with_keys(
    cluster: Cluster, rows: DataFrame, keys: pl.DataFrame, names: list[str]
) -> DataFrame:
    """The rows with their keys as they are read. Keys that need no respelling need no join."""
    if all(
        keys[name].equals(keys[f"given_{name}"].cast(keys[name].dtype, strict=False))
        for name in names
    ):
        types = {name: "string" if keys[name].dtype == pl.String else "bigint" for name in names}
        if all(
            keys[f"given_{name}"].dtype != pl.String for name in names if types[name] != "string"
        ):
            return rows.withColumns({name: sf.col(name).cast(types[name]) for name in names})
    sent = cluster.send(
        keys.select(*names, *(pl.col(f"given_{n}").alias(f"key_{n}") for n in names))
    )
    agreeing = [sf.col(f"given_{name}").eqNullSafe(sf.col(f"key_{name}")) for name in names]
    return rows.drop(*names).join(sent, agreeing).drop(*(f"key_{name}" for name in names))


def stage_rows(
    job: Job, cluster: Cluster, reading: Reading, given: DataFrame, fuels: pl.DataFrame
) -> Counter[str]:
    """Makes the cluster's hydrocarbons, and the driver's hydrocarbon_kind and fuel_year."""
    rows, tests = _named(reading, given)
    flagged = rows.withColumns(
        {f"is_odd_{name}": sf.when(bad, 1) for name, (bad, _) in tests.items()}
    )
    counts = {f"odd_{name}": f"is_odd_{name}" for name in tests} | {
        f"{n}_rows": n for n in _COUNTED
    }
    cluster.frames["hydrocarbons"] = flagged
    kinds = collected(cluster.sql(views()["hydrocarbon_kind"].shaped(counts=counts)))
    if kinds.is_empty():
        raise InputError(f"{reading.name}: the table is empty; allowed: at least one row of data")
    _refuse_cells(reading, rows, tests, kinds)
    kinds = _read_keys(reading, kinds, _OF_KIND)
    named = collected(rows.groupBy(_OF_FUEL).agg(sf.count("*").alias("row_count")))
    named = _read_keys(reading, named, _OF_FUEL, fuels)
    check_class_numbers(reading)
    reading.finish()
    job.engine.load("hydrocarbon_kind", kinds)
    job.engine.load("fuel_year", named.select(_OF_FUEL).unique())
    rows = rows.withColumns({f"given_{name}": sf.col(name) for name in {*_OF_FUEL, *_OF_KIND}})
    rows = _with_keys(cluster, _with_keys(cluster, rows, named, _OF_FUEL), kinds, _OF_KIND)
    cluster.frames["hydrocarbons"] = rows
    sums = {name: int(kinds[f"{name}_rows"].sum()) for name in _COUNTED}
    return Counter(sums | {"row_id": int(kinds["row_count"].sum())})


def refuse_gaps(cluster: Cluster, reading: Reading) -> None:
    lacking = cluster.frame("hydrocarbon_problem").groupBy("column_name", "allowed").count()
    for column, allowed, rows in lacking.collect():
        refuse_counted(
            reading, column, "is empty", rows, allowed.replace("--voc-per-tog X", "voc_per_tog")
        )
    reading.finish()
