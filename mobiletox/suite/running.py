"""The whole suite: source tables, cross-table checks, result contracts and reference cases."""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import asdict
from functools import cache, partial
from typing import Any

import polars as pl

from mobiletox.errors import ValidationError, count
from mobiletox.model.checking import schema_fault
from mobiletox.model.contracts import Table, tables, tables_of
from mobiletox.model.engine import Engine
from mobiletox.model.sources import conform
from mobiletox.model.views import SqlFile, checks
from mobiletox.pipeline.results import held_rows
from mobiletox.suite.cases import cases, run_case
from mobiletox.suite.outcome import ENGINES, Outcome, guarded
from mobiletox.suite.tables import check_indexes, check_source

# Enough to fill every view, with each model year that the fleet tables tell apart.
_SAMPLE = {
    "fuel": "select * from published_fuel where area = 'chicago' and year = 2007",
    "fleet_year": "select 2050 as calendar_year, 1950 as oldest_model_year",
}


def _load_sample(engine: Engine) -> list[Outcome]:
    for table in tables_of("input"):
        if sql := _SAMPLE.get(table.name, None if table.name == "hydrocarbons" else table.seed):
            engine.load(table.name, engine.frame(sql))
    return []


def run_check(name: str, check: SqlFile, engines: list[Engine]) -> Iterator[Outcome]:
    faults = max((engine.rows(check.sql) for engine in engines), key=len)
    computed = f"{count(len(faults), 'row')}{f', such as {faults[0]}' if faults else ''}"
    names = ", ".join(ENGINES)
    yield Outcome(name, check.about, check.formula, "0 rows", computed, not faults, engines=names)


def _check_result(table: Table, engine: Any) -> Iterator[Outcome]:
    rows = held_rows(engine, table.spec["sample"], table)
    fault = schema_fault(rows, table) if rows.height else "no rows"
    kept = "keeps its schema"
    yield Outcome(
        "result_schema", table.name, "validation/schemas/", kept, fault or kept, not fault,
        rows.height, engines=engine.name,
    )  # fmt: skip


def _source_outcomes() -> Iterator[Outcome]:
    for table in tables_of("source"):
        yield from guarded("source_table", table.name, partial(check_source, table))


def _table_outcomes() -> Iterator[Outcome]:
    yield from _source_outcomes()
    names = {"source_table", *checks(), *cases()}
    yield from guarded("indexes", "indexes", partial(check_indexes, names))
    with ExitStack() as stack:
        engines = [stack.enter_context(start()) for start in ENGINES.values()]
        for engine in engines:
            yield from guarded("sample", engine.name, partial(_load_sample, engine))
        for name, check in checks().items():
            yield from guarded(name, check.about, partial(run_check, name, check, engines))
        for table in (table for table in tables_of("result") if "sample" in table.spec):
            yield from guarded(
                "result_schema", table.name, partial(_check_result, table, engines[-1])
            )


def _outcomes() -> list[Outcome]:
    # Each case has engines of its own, so the cases run beside the checks of the tables.
    pool = ThreadPoolExecutor(2)
    try:
        running = [pool.submit(guarded, name, name, partial(run_case, name)) for name in cases()]
        return [*_table_outcomes(), *(outcome for each in running for outcome in each.result())]
    finally:
        pool.shutdown(cancel_futures=True)


def _report(outcomes: Iterable[Outcome]) -> pl.DataFrame:
    rows = [asdict(each) | {"verdict": "pass" if each.passed else "fail"} for each in outcomes]
    return conform(pl.DataFrame(rows, infer_schema_length=None), tables()["validation_result"])


@cache
def run_suite() -> pl.DataFrame:
    return _report(_outcomes())


def check_sources() -> pl.DataFrame:
    """The suite's first part."""
    return _report(_source_outcomes())


def require_passed(results: pl.DataFrame) -> None:
    failed = results.filter(verdict="fail")
    if failed.height:
        lines = (
            f"\n  {row['check_name']}, {row['subject']}: expected {row['expected']}, "
            f"computed {row['computed']}"
            for row in failed.head(20).iter_rows(named=True)
        )
        raise ValidationError(f"{failed.height} of {results.height} checks failed:{''.join(lines)}")
