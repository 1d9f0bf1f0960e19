"""Checks hydrocarbons that stay in an engine, as a large file does in DuckDB or a frame in Spark.

The view hydrocarbon_kind checks every row's numbers. Of fuels, codes and years only the distinct
values come here, where the usual reader judges them.
"""

from dataclasses import dataclass

import polars as pl

from mobiletox.log import Log
from mobiletox.model.engine import Engine
from mobiletox.pipeline.staging import FuelMatcher
from mobiletox.tables.grid import frame_grid
from mobiletox.tables.reading import Reading

KIND_KEY = ["calendar_year", "vehicle_class", "model_year", "process"]
FUEL_KEY = ["fuel", "season", "calendar_year"]


@dataclass(frozen=True)
class Keys:
    """Distinct rows as they were given and as they are read. Both have the same row_id."""

    names: list[str]
    given: pl.DataFrame
    read: pl.DataFrame
    reading: Reading

    def are_exact(self, *leaving_out: str) -> bool:
        """Whether each is good, and needs no respelling."""
        names = [name for name in self.names if name not in leaving_out]
        return not self.reading.problems and self.given[names].rows() == self.read[names].rows()


def load_summaries(engine: Engine, kinds: Keys, fuels: Keys) -> None:
    """These two views of the rows are computed already, and now get their keys as read."""
    engine.load("hydrocarbon_kind", kinds.given.drop(KIND_KEY).join(kinds.read, "row_id"))
    engine.load("hydrocarbon_fuel", fuels.read.select(FUEL_KEY).unique())


def read_keys(
    hydrocarbons: Reading,
    distinct: pl.DataFrame,
    names: list[str],
    fuels: pl.DataFrame | None = None,
) -> Keys:
    given = distinct.sort(names).with_row_index("row_id", offset=1).cast({"row_id": pl.Int64})
    table = hydrocarbons.table.changed(columns=" ".join(["row_id", *names]))
    grid = frame_grid(hydrocarbons.name, given.select("row_id", *names))
    reading = Reading(grid, table.allowing_empty("season"), Log())
    read = reading.frame()
    if fuels is not None:
        read = FuelMatcher(reading, fuels, None).match(read, must_match=True)
    return Keys(names, given, read, reading)
