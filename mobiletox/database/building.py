"""mobiletox build"""

import filecmp
import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import polars as pl

from mobiletox.database.contents import contents
from mobiletox.database.describing import column_descriptions
from mobiletox.database.editable import accept_blanks, load_profiles
from mobiletox.database.published import published_results
from mobiletox.database.shipped import record_shipped, release_row
from mobiletox.database.stored import store_results, stored_results
from mobiletox.database.typed_views import create_views
from mobiletox.database.upgrading import check_room, locked, upgrade
from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import tables, tables_of
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.pipeline.job import start_job
from mobiletox.pipeline.profiles import read_gspro
from mobiletox.pipeline.results import check_frame
from mobiletox.pipeline.scratch import note_draft
from mobiletox.release import FORMAT_VERSION
from mobiletox.sqlite_files import require_sqlite
from mobiletox.suite.running import check_sources, require_passed, run_suite
from mobiletox.tables.opening import Source
from mobiletox.writers.safety import check_destination, replacing


def _fill_editable_tables(engine: SqliteEngine) -> None:
    # Seeds run apart, so that the example files they read stay out of the database.
    with SqliteEngine() as seeding:
        for table in tables_of("input"):
            engine.load(table.name, seeding.frame(table.seed) if table.seed else pl.DataFrame())
            accept_blanks(engine.connection, table)
            if "identity" in table.spec:
                engine.execute(
                    f"create unique index {table.name}_once on {table.name} "
                    f"({', '.join(table.identity)}) where market_share is null"
                )
    engine.load("example_hydrocarbons", engine.frame("select * from hydrocarbons"))


def _make_searchable(engine: SqliteEngine) -> None:
    searched = [table for table in tables().values() if "search" in table.spec]
    parts = ("fts", "fts_config", "fts_data", "fts_docsize", "fts_idx")
    indexes = {f"{table.name}_{part}": table.name for table in searched for part in parts}
    engine.load("contents", contents(indexes))
    for table in searched:
        engine.database.table(table.name).enable_fts(table.spec["search"], tokenize="porter")


def _fill(engine: SqliteEngine, results: pl.DataFrame) -> None:
    with ThreadPoolExecutor(1) as pool:
        published = pool.submit(published_results)
        for table in tables_of("source"):
            engine.prepare(f"from {table.name}")
        _fill_editable_tables(engine)
        engine.load("release", release_row())
        engine.load("validation_result", results)
        engine.load("column_description", column_descriptions())
        engine.execute(f"pragma user_version = {FORMAT_VERSION}")
        for table in stored_results():
            engine.prepare(f"from {table.name}")
        create_views(engine)
        store_results(engine.connection)
        for name, rows in published.result().items():
            engine.load(name, rows)
    _make_searchable(engine)
    record_shipped(engine)


def _refuse_newcomer(path: Path) -> None:
    if path.exists():
        raise InputError(Message("appeared_during_build", file=path))


def _write_fresh(path: Path, results: pl.DataFrame) -> None:
    with SqliteEngine(path) as engine:
        engine.execute("pragma journal_mode = memory")
        engine.execute("pragma synchronous = off")
        _fill(engine, results)
        engine.connection.commit()
        engine.execute("pragma synchronous = full")
        engine.database.vacuum()


def write_sealed(path: Path) -> None:
    """A new database, if the sources keep their schemas and seals. No other check runs."""
    results = check_frame(check_sources(), tables()["validation_result"])
    require_passed(results)
    _write_fresh(path, results)


def write_inputs(path: Path) -> None:
    """Only the tables that a job would take from a database: its fuels and scenarios."""
    with SqliteEngine(path) as engine:
        engine.execute("pragma synchronous = off")
        for name in ("fuel", "ethanol_case", "ethanol_scenario"):
            engine.load(name, engine.frame(str(tables()[name].seed)))
        engine.load("release", release_row())
        engine.prepare("from caution")


def build(
    output: str | os.PathLike[str] = "mobiletox.db", *, gspro: Source | None = None
) -> pl.DataFrame:
    """Build the database if the validation suite passes, and return the suite's results.

    An earlier build is upgraded in place, with all that its users added.
    """
    with start_job("build", locals()) as job:
        require_sqlite()
        path = Path(output).expanduser()
        profiles = None if gspro is None else read_gspro(job, gspro)[1].drop("row_id")
        check_destination(path, job.log.paths)
        if path.exists():
            with locked(path):
                pass  # Refuses before the work what would be refused after it.
        results = check_frame(run_suite(), tables()["validation_result"])
        require_passed(results)
        if not path.exists():
            with replacing(path, _refuse_newcomer) as draft:
                note_draft(job.log.scratch, draft)
                _write_fresh(draft, results)
                if profiles is not None:
                    with closing(sqlite3.connect(draft)) as connection, connection:
                        load_profiles(connection, profiles, job.log)
            return results
        _write_fresh(fresh := job.log.scratch / "fresh.db", results)
        if profiles is not None or not filecmp.cmp(fresh, path, shallow=False):
            check_room(path, fresh)
            with closing(sqlite3.connect(fresh)) as released, locked(path) as connection:
                upgrade(path, connection, released, job.log)
                if profiles is not None:
                    load_profiles(connection, profiles, job.log)
                connection.execute("commit")
        return results
