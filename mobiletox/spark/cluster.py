"""Runs the views on Spark. Tables, and the views that commands store, come from DuckDB."""

import re
from typing import Any

import polars as pl
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as sf

from mobiletox.model.engine import Engine
from mobiletox.model.sql_text import NOT_CODE, names_read
from mobiletox.model.views import spelled_for, views

# About 60 MB of ratios. A larger table is shuffled, as each executor would hold a whole copy.
MAX_BROADCAST_ROWS = 500_000
# Spark broadcasts these unasked, and warns of a hint on one that no join reads.
_TINY_ROWS = 100


def collected(frame: DataFrame) -> pl.DataFrame:
    return pl.DataFrame(frame.toArrow())


def _as_spark_quotes(found: re.Match[str]) -> str:
    """Spark quotes a name with backticks. Comments go, as it would fill in their braces."""
    text = found[0]
    if text.startswith('"'):
        return f"`{text[1:-1]}`"
    return "" if text.startswith("--") else text


class Cluster:
    def __init__(self, session: SparkSession, engine: Engine) -> None:
        self._session, self._engine = session, engine
        self.frames: dict[str, DataFrame] = {}

    def send(self, rows: pl.DataFrame) -> DataFrame:
        """As Arrow, so that no Python runs on the executors."""
        frame = self._session.createDataFrame(rows.to_arrow())
        return sf.broadcast(frame) if _TINY_ROWS < rows.height <= MAX_BROADCAST_ROWS else frame

    def frame(self, name: str) -> DataFrame:
        # The keys of hydrocarbon_group serve only the database's own totals.
        name = "hydrocarbons" if name == "hydrocarbon_group" else name
        if name not in self.frames:
            if name in views() and not views()[name].is_stored:
                self.store(name, views()[name].sql)
            else:
                self.frames[name] = self.send(self._engine.frame(f"select * from {name}"))
        return self.frames[name]

    def sql(self, sql: str) -> DataFrame:
        """The frames are passed as arguments, so the session's own names are left alone."""
        read = {name: self.frame(name) for name in names_read(sql)}
        text = re.sub(NOT_CODE, _as_spark_quotes, spelled_for("spark", sql))
        text = text.replace(" as text)", " as string)").replace("* exclude (", "* except (")
        named = re.compile(rf"\b(from|join) ({'|'.join(read)})\b( as \w+)?")
        text = named.sub(lambda m: f"{m[1]} {{{m[2]}}}{m[3] or f' as {m[2]}'}", text)
        return self._session.sql(text, None, **read)

    def store(self, name: str, sql: str) -> None:
        self.frames[name] = self.sql(sql)

    def rows(self, sql: str) -> list[Any]:
        return self.sql(sql).collect()
