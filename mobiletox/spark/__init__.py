"""Toxics of a Spark frame. It needs the extra mobiletox[spark]."""

from collections.abc import Sequence

import polars as pl

try:
    from pyspark.sql import DataFrame
except ImportError as error:
    raise ImportError(
        'mobiletox.spark needs the extra mobiletox[spark]: in a clone, pip install ".[spark]"'
    ) from error

from mobiletox.commands.toxics.from_table import (
    chosen_columns,
    open_hydrocarbons,
    select_from_table,
)
from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import tables
from mobiletox.pipeline.job import start_job
from mobiletox.pipeline.options import load_option
from mobiletox.pipeline.ratio_choices import Haps, load_ratio_choices
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.results import guarded_sql
from mobiletox.spark.cluster import Cluster, collected
from mobiletox.spark.rows import stage_rows
from mobiletox.tables.opening import Source

__all__ = ["toxics"]


def _on_driver(given: Source | DataFrame) -> Source:
    return collected(given) if isinstance(given, DataFrame) else given


def toxics(
    fuels: Source | DataFrame,
    hydrocarbons: DataFrame,
    by: str | Sequence[str] | None = None,
    *,
    voc_per_tog: float | None = None,
    haps: Haps | DataFrame | None = None,
    g_per_mi: bool = False,
    diesel: str | None = None,
    weighted: bool = False,
) -> DataFrame:
    """As `mobiletox.toxics` for a table of hydrocarbons, from a Spark frame to a Spark frame.

    The call checks every row and raises InputError for bad ones; the result itself is lazy.
    """
    if not isinstance(hydrocarbons, DataFrame):
        raise InputError(Message("not_a_spark_frame"))
    if len({name.lower() for name in hydrocarbons.columns}) < len(hydrocarbons.columns):
        raise InputError(Message("repeated_spark_column"))
    options = {"by": by, "voc_per_tog": voc_per_tog, "haps": haps, "g_per_mi": g_per_mi}
    options |= {"diesel": diesel, "weighted": weighted}
    with start_job("toxics", options) as job:
        load_option(job.engine, "hydrocarbon_option", voc_per_tog=voc_per_tog)
        found = load_ratios(job, _on_driver(fuels), None, None)
        given = haps if isinstance(haps, list) else [] if haps is None else [haps]
        load_ratio_choices(job, options | {"haps": list(map(_on_driver, given))})
        headings = pl.DataFrame(schema=dict.fromkeys(hydrocarbons.columns, pl.String))
        reading = open_hydrocarbons(job, headings, [])
        reading.finish()
        chosen = chosen_columns(job, by, reading)
        cluster = Cluster(hydrocarbons.sparkSession, job.engine)
        stage_rows(job, cluster, reading, hydrocarbons, found.rows)
        selection = select_from_table(job, cluster, reading, chosen)
        cluster.store("result", selection.rows)
        names, contract = cluster.frames["result"].columns, tables()[selection.contract]
        result = cluster.sql(guarded_sql("select * from result", names, contract, "raise_error"))
        return result.toDF(*(reading.headings.get(name, name) for name in names))
