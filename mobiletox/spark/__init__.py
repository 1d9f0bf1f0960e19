"""Toxics of a Spark frame. It needs the extra mobiletox[spark]."""

from collections.abc import Sequence

import polars as pl

try:
    from pyspark.sql import DataFrame
except ImportError as error:
    raise ImportError(
        'mobiletox.spark needs the extra mobiletox[spark]: in a clone, pip install ".[spark]"'
    ) from error

from mobiletox.commands.toxics.from_table import open_hydrocarbons, survey
from mobiletox.commands.toxics.totals import chosen_columns
from mobiletox.errors import InputError
from mobiletox.model.views import query
from mobiletox.pipeline.job import start_job
from mobiletox.pipeline.options import load_option
from mobiletox.pipeline.passing import given_columns
from mobiletox.pipeline.ratios import load_ratios, store_mixes
from mobiletox.spark.cluster import Cluster, collected
from mobiletox.spark.rows import refuse_gaps, stage_rows
from mobiletox.spark.totals import totals
from mobiletox.tables.opening import Source

__all__ = ["toxics"]


def toxics(
    fuels: Source | DataFrame,
    hydrocarbons: DataFrame,
    by: str | Sequence[str] | None = None,
    *,
    voc_per_tog: float | None = None,
) -> DataFrame:
    """As `mobiletox.toxics` for a table of hydrocarbons, from a Spark frame to a Spark frame.

    The call checks every row and raises InputError for bad ones; the result itself is lazy.
    """
    if not isinstance(hydrocarbons, DataFrame):
        raise InputError("hydrocarbons: is no Spark frame; for any other, call mobiletox.toxics")
    if len({name.lower() for name in hydrocarbons.columns}) < len(hydrocarbons.columns):
        raise InputError("hydrocarbons: has two columns of one name")
    with start_job("toxics", {"by": by, "voc_per_tog": voc_per_tog}) as job:
        load_option(job.engine, "hydrocarbon_option", voc_per_tog=voc_per_tog)
        given = collected(fuels) if isinstance(fuels, DataFrame) else fuels
        found = load_ratios(job, given, None, None)
        headings = pl.DataFrame(schema=dict.fromkeys(hydrocarbons.columns, pl.String))
        reading = open_hydrocarbons(job, headings, [])
        reading.finish()
        chosen = None if by is None else chosen_columns(by, reading)
        cluster = Cluster(hydrocarbons.sparkSession, job.engine)
        filled = stage_rows(job, cluster, reading, hydrocarbons, found.rows)
        survey(job, reading.name)
        store_mixes(job)
        if chosen is None:
            cluster.frames["hydrocarbon_group"] = cluster.frames["hydrocarbons"]
            columns = given_columns(reading, "tog", "voc")
            result = cluster.sql(
                query("emitted_row", given=columns, with_haps=False, ordered=False)
            )
        else:
            result = totals(job, cluster, reading, chosen, filled)
        if min(filled["tog"], filled["voc"]) < filled["row_id"]:
            refuse_gaps(cluster, reading)
        result = cluster.guarded(result, "toxics_result")
        return result.toDF(*(reading.headings.get(name, name) for name in result.columns))
