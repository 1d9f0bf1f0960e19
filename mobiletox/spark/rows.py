"""Makes a Spark frame the table hydrocarbons. pipeline/screening.py says how it is checked."""

import polars as pl
from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as sf
from pyspark.sql.types import AtomicType, StringType

from mobiletox.errors import Fault, InputError, Message
from mobiletox.model.checking import allowed_text
from mobiletox.model.views import views
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.passing import check_class_numbers
from mobiletox.pipeline.screening import FUEL_KEY, KIND_KEY, Keys, load_summaries, read_keys
from mobiletox.spark.cluster import Cluster, collected
from mobiletox.tables.cells import ERRORS, MISSING
from mobiletox.tables.reading import Reading

_EXAMPLES = 3


def _renamed(reading: Reading, given: DataFrame) -> DataFrame:
    names = {position: name for name, position in (reading.positions | reading.extras).items()}
    rows = given.toDF(*(names.get(i, f"unused_{i}") for i in range(len(given.columns))))
    for name in reading.positions:
        held = rows.schema[name].dataType
        if not isinstance(held, AtomicType) and held.typeName() != "void":
            allowed = allowed_text(reading.table.columns[name])
            reading.refuse(None, name, Fault(f"is of type {held.simpleString()}"), allowed)
    reading.finish()
    absent = (name for name in reading.table.columns if not reading.has(name))
    return rows.withColumns({name: sf.lit(None).cast("string") for name in absent})


def _as_number(reading: Reading, rows: DataFrame, name: str) -> Column:
    """Text that is no number becomes NaN, which no condition allows."""
    number = sf.col(name).try_cast("double")
    if name in reading.units and reading.units[name].converts:
        number *= reading.units[name].convert(pl.Series([1.0])).item()
    if not isinstance(rows.schema[name].dataType, StringType):
        return sf.nanvl(number, sf.lit(None).cast("double"))
    return sf.coalesce(number, sf.when(~sf.lower(sf.trim(name)).isin(MISSING), float("nan")))


def _refuse_cells(reading: Reading, bad: DataFrame, name: str, allowed: str) -> None:
    column = reading.headings[name] if name in reading.extras else name
    for value, rows in bad.groupBy(f"given_{name}").count().take(_EXAMPLES):
        reading.refuse_counted(None, column, value, allowed, rows)


def _refuse_keys(reading: Reading, keys: Keys) -> None:
    for problem in keys.reading.problems:
        column = problem.column or keys.names[0]
        alike = ["fuel", "season"] if column == "season" else [column]
        example = keys.given.filter(row_id=problem.row)
        rows = keys.given.join(example, alike, how="semi", nulls_equal=True)["row_count"].sum()
        value = "" if problem.value is None else problem.value
        reading.refuse_counted(None, column, value, problem.allowed, int(rows))
    reading.numbered |= keys.reading.numbered


def _with_keys_as_read(cluster: Cluster, rows: DataFrame, keys: Keys) -> DataFrame:
    if keys.are_exact():
        years = (name for name in keys.names if keys.read[name].dtype == pl.Int64)
        return rows.withColumns({name: sf.col(name).cast("bigint") for name in years})
    given = keys.given.select("row_id", pl.col(keys.names).name.prefix("key_"))
    sent = cluster.send(given.join(keys.read, "row_id").drop("row_id"))
    agreeing = [sf.col(f"given_{name}").eqNullSafe(sf.col(f"key_{name}")) for name in keys.names]
    return rows.drop(*keys.names).join(sent, agreeing).drop(*(f"key_{n}" for n in keys.names))


def stage_rows(
    job: Job, cluster: Cluster, reading: Reading, given: DataFrame, fuels: pl.DataFrame
) -> None:
    """Makes the cluster's hydrocarbons, and the driver's hydrocarbon_kind and hydrocarbon_fuel."""
    rows, numbers = _renamed(reading, given), reading.table.number_conditions
    labels = [name for name in reading.extras if isinstance(rows.schema[name].dataType, StringType)]
    # Each value of withColumns reads the frame as it was before.
    rows = cluster.frames["hydrocarbons"] = rows.withColumns(
        {f"given_{name}": sf.col(name) for name in [*numbers, *labels, *KIND_KEY, *FUEL_KEY]}
        | {name: _as_number(reading, rows, name) for name in numbers}
    )
    kinds = collected(cluster.sql(views()["hydrocarbon_kind"].sql))
    if kinds.is_empty():
        raise InputError(Message("empty_frame", file=reading.name))
    if kinds["impossible_rows"].sum():
        for name, holds in numbers.items():
            allowed = allowed_text(reading.table.columns[name])
            _refuse_cells(reading, rows.where(f"not {holds}"), name, allowed)
    errors = (sf.count_if(sf.col(name).isin(ERRORS)).alias(name) for name in labels)
    named = collected(rows.groupBy(FUEL_KEY).agg(sf.count("*").alias("row_count"), *errors))
    for name in (name for name in labels if named[name].sum()):
        allowed = Message("spreadsheet_error")
        _refuse_cells(reading, rows.where(sf.col(name).isin(ERRORS)), name, allowed)
    kind_keys = read_keys(reading, kinds, KIND_KEY)
    fuel_keys = read_keys(reading, named, FUEL_KEY, fuels)
    _refuse_keys(reading, kind_keys)
    _refuse_keys(reading, fuel_keys)
    check_class_numbers(reading)
    reading.finish()
    load_summaries(job.engine, kind_keys, fuel_keys)
    rows = _with_keys_as_read(cluster, _with_keys_as_read(cluster, rows, fuel_keys), kind_keys)
    cluster.frames["hydrocarbons"] = rows
