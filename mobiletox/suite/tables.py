"""Checks of the source tables: their schemas, their seals, and the indexes that list them."""

import hashlib
from collections.abc import Iterator
from functools import cache

import polars as pl

from mobiletox.model.checking import schema_fault
from mobiletox.model.contracts import Table, tables, tables_of
from mobiletox.model.sources import citations, source, source_paths
from mobiletox.model.views import views
from mobiletox.release import DATA
from mobiletox.suite.outcome import Outcome


def seal(frame: pl.DataFrame) -> str:
    """The row count and a digest of the whole rows, text and numbers alike."""
    rows = sorted(map(repr, frame.iter_rows()))
    return f"{frame.height} rows, {hashlib.sha256(''.join(rows).encode()).hexdigest()[:10]}"


@cache
def _seals() -> dict[str, str]:
    return dict(pl.read_csv((DATA / "validation" / "seals.csv").read_bytes()).iter_rows())


def check_source(table: Table) -> Iterator[Outcome]:
    frame = source(table.name)
    expected = _seals().get(table.name, "a line in validation/seals.csv")
    if frame.columns != list(table.columns):
        computed = f"columns {', '.join(frame.columns)}"
    else:
        fault = schema_fault(frame, table)
        computed = f"breaks its schema: {fault}" if fault else seal(frame)
    cited = citations().get(table.name, "not in the catalog")
    yield Outcome(
        "source_table", table.name, cited, expected, computed, computed == expected, frame.height
    )


def check_indexes(check_names: set[str]) -> Iterator[Outcome]:
    def words(column: str) -> set[str]:
        return {
            word for cell in source("report_item")[column].drop_nulls() for word in cell.split()
        }

    declared, evidence = tables_of("source"), source("table_evidence")
    objects = {*tables(), *views()}
    strays = {
        "every source file has a schema": set(source_paths())
        ^ {table.spec.get("file", table.name) for table in declared},
        "the catalog lists every source table": set(citations()) ^ {t.name for t in declared},
        "coverage names real tables and views": words("held_in") - objects,
        "coverage names real checks": words("proved_by") - check_names,
        "every source table has its evidence": set(evidence["table_name"]) ^ set(citations()),
        "the evidence names real checks": set(evidence["check_name"].drop_nulls()) - check_names,
        "cautions name real tables and views": set(source("caution")["table_name"]) - objects,
    }
    for subject, names in strays.items():
        computed = ", ".join(sorted(names)) or "no strays"
        yield Outcome("indexes", subject, "sources/", "no strays", computed, not names)
