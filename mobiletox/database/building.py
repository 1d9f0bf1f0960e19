"""mobiletox build"""

import os
import warnings
from pathlib import Path

import polars as pl

from mobiletox.database.carrying import carry_over, check_replaceable, record_shipped
from mobiletox.errors import MobiletoxWarning
from mobiletox.jobs.job import plain_failures
from mobiletox.log import Log
from mobiletox.model.contracts import tables_of
from mobiletox.model.sources import release_hashes
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.model.views import views
from mobiletox.readers.gspro import read_gspro
from mobiletox.readers.opening import Source
from mobiletox.release import FORMAT_VERSION, VERSION
from mobiletox.suite.running import require_passed, run_suite
from mobiletox.writers.safety import check_destination, replacing


def _fill(engine: SqliteEngine, results: pl.DataFrame) -> None:
    for table in tables_of("source"):
        engine.prepare(f"from {table.name}")
    # Seeds run apart, so that the example files they read stay out of the database.
    with SqliteEngine() as seeding:
        for table in tables_of("input"):
            engine.load(table.name, seeding.frame(table.seed) if table.seed else pl.DataFrame())
            if "identity" in table.spec:
                engine.execute(
                    f"create unique index {table.name}_once on {table.name} "
                    f"({', '.join(table.identity)}) where market_share is null"
                )
    release = {"version": VERSION, "format_version": FORMAT_VERSION, **release_hashes()}
    engine.load("release", pl.DataFrame([release]))
    engine.load("validation_result", results)
    engine.execute(f"pragma user_version = {FORMAT_VERSION}")
    for name in views():
        engine.prepare(f"from {name}")
    record_shipped(engine)


def build(
    output: str | os.PathLike[str] = "mobiletox.db", *, gspro: Source | None = None
) -> pl.DataFrame:
    """Build the database if the validation suite passes, and return the suite's results.

    Rows, tables and views that users added to the file it replaces are carried over.
    """
    path, log = Path(output).expanduser(), Log()
    profiles = None if gspro is None else read_gspro(gspro, log).drop("row_id")
    check_destination(path, log.inputs)
    has_old = check_replaceable(path)
    results = run_suite()
    require_passed(results)
    with plain_failures(), replacing(path) as draft, SqliteEngine(draft) as engine:
        engine.execute("pragma journal_mode = memory")
        engine.execute("pragma synchronous = off")
        _fill(engine, results)
        if has_old:
            carry_over(path, engine, log, replaced={"gspro"} if gspro is not None else set())
        if profiles is not None:
            engine.database.table("gspro").insert_all(profiles.iter_rows(named=True))
        for table in tables_of("built"):
            if table.seed:
                engine.load(table.name, engine.frame(table.seed))
        for name, season, allowed in engine.rows("select fuel, season, allowed from fuel_problem"):
            log.warn(f"{path}: your fuel {name!r} ({season}) is not usable; allowed: {allowed}")
        engine.connection.commit()
        engine.execute("pragma synchronous = full")
        engine.database.vacuum()
    for message in log.warnings:
        warnings.warn(message, MobiletoxWarning, stacklevel=2)
    return results
