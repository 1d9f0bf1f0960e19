"""The tables to start from: published fuels, run as the commands run them."""

from functools import cache

import polars as pl

from mobiletox.model.contracts import Table, tables_of
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import conform
from mobiletox.model.views import render
from mobiletox.pipeline.fleet import take_national_rates
from mobiletox.pipeline.results import check_frame


def _computed(table: Table) -> pl.DataFrame:
    # One thread, so that sums add up in the same order in every build.
    with DuckEngine(threads=1) as engine:
        for name, sql in table.spec["inputs"].items():
            engine.load(name, engine.frame(sql))
        take_national_rates(engine)
        rows = engine.frame(render(table.spec["rows"]))
    return check_frame(conform(rows, table).sort(table.key), table)


@cache
def published_results() -> dict[str, pl.DataFrame]:
    return {table.name: _computed(table) for table in tables_of("built") if "rows" in table.spec}
