"""Runs the views that touch each row on Spark. All else comes from DuckDB, on the driver."""

import re

import polars as pl
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as sf

from mobiletox.model.checking import Condition, conditions
from mobiletox.model.contracts import tables
from mobiletox.model.engine import Engine
from mobiletox.model.sql_text import names_read, without_comments
from mobiletox.model.views import views

# About 60 MB of ratios. A larger table is shuffled, as each executor would hold a whole copy.
MAX_BROADCAST_ROWS = 500_000
# Spark broadcasts these unasked, and warns of a hint on one that no join reads.
_TINY_ROWS = 100
_ON_CLUSTER = {
    "hap_emission", "hydrocarbon_problem", "hydrocarbon_row", "hydrocarbon_sum", "toxic_emission",
    "toxic_row", "toxic_total", "vehicle_travel",
}  # fmt: skip


def collected(frame: DataFrame) -> pl.DataFrame:
    return pl.DataFrame(frame.toArrow())


def spark_sql(condition: Condition) -> str:
    return condition.sql.replace('"', "`")


class Cluster:
    def __init__(self, session: SparkSession, engine: Engine) -> None:
        self._session, self._engine = session, engine
        self.frames: dict[str, DataFrame] = {}

    def send(self, rows: pl.DataFrame) -> DataFrame:
        """As Arrow, so that no Python runs on the executors."""
        frame = self._session.createDataFrame(rows.to_arrow())
        if rows.height > MAX_BROADCAST_ROWS:
            return frame.hint("shuffle_hash")
        return sf.broadcast(frame) if rows.height > _TINY_ROWS else frame

    def frame(self, name: str) -> DataFrame:
        if name not in self.frames:
            if name in _ON_CLUSTER:
                self.frames[name] = self.sql(views()[name].sql)
            else:
                self.frames[name] = self.send(self._engine.frame(f"select * from {name}"))
        return self.frames[name]

    def sql(self, sql: str) -> DataFrame:
        """The frames are passed as arguments, so the session's own names are left alone."""
        read = {name: self.frame(name) for name in names_read(sql)}
        named = re.compile(rf"\b(from|join) ({'|'.join(read)})\b( as \w+)?")
        text = named.sub(
            lambda m: f"{m[1]} {{{m[2]}}}{m[3] or f' as {m[2]}'}", without_comments(sql)
        )
        return self._session.sql(text, None, **read)

    @staticmethod
    def guarded(rows: DataFrame, contract: str) -> DataFrame:
        """The same rows, but the job fails at one that breaks the contract."""
        table = tables()[contract]
        absent = [name for name in table.columns if name not in rows.columns]
        padded = rows.withColumns({name: sf.lit(None) for name in absent})
        holds = " and ".join(map(spark_sql, conditions(table, absent)))
        broken = f"raise_error('the result breaks its contract {contract}')"
        return padded.where(f"case when {holds} then true else {broken} end").drop(*absent)
