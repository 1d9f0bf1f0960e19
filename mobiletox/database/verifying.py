"""mobiletox verify"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Unpack

import polars as pl

from mobiletox.commands.verify_result import NOT_FOUND, Finding, verify_result
from mobiletox.database.recomputing import check_published, check_stored
from mobiletox.database.shipped import content_digest, objects, release_row, released_digests
from mobiletox.database.stored import stored_results
from mobiletox.database.typed_views import create_views
from mobiletox.errors import Message, ValidationError
from mobiletox.model.contracts import tables, tables_of
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.model.views import views
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.release import VERSION
from mobiletox.sqlite_files import open_read_only, table_names
from mobiletox.tables.files import find


def _installed_digests() -> dict[str, str]:
    with SqliteEngine() as engine:
        engine.load("release", release_row())
        names = [*(table.name for table in tables_of("source")), *views(), "release"]
        names += [table.name for table in stored_results()] + ["example_hydrocarbons"]
        create_views(engine)
        engine.prepare(" ".join(f"from {name}" for name in names))
        engine.load("example_hydrocarbons", engine.frame(str(tables()["hydrocarbons"].seed)))
        return {
            name: content_digest(engine.connection, kind, name, sql)
            for kind, name, _, sql in objects(engine.connection)
            if name in names
        }


def _changed_objects(connection: sqlite3.Connection, expected: dict[str, str]) -> Iterator[Finding]:
    """The file's own list of digests is not asked, as it could have been edited too."""
    held = {name: (kind, sql) for kind, name, _, sql in objects(connection)}
    for name, digest in expected.items():
        if name not in held:
            yield Finding(name, "differs", "it is missing")
        elif content_digest(connection, held[name][0], name, held[name][1]) != digest:
            part = "formula is" if held[name][0] == "view" else "rows or columns are"
            yield Finding(name, "differs", f"its {part} not the release's")


def _verify_database(connection: sqlite3.Connection) -> Iterator[Finding]:
    try:
        version = connection.execute("select max(version) from release").fetchone()[0]
    except sqlite3.OperationalError:
        version = None
    expected = _installed_digests() if version == VERSION else released_digests(version)
    if not expected:
        yield Finding("release", "differs", f"mobiletox {VERSION} knows no release {version}")
        return
    is_tables_only = not any(kind == "view" for kind, *_ in objects(connection))
    if is_tables_only:
        yield Finding(
            "views", "differs", "it has none; verify the whole database, or use SHA256SUMS"
        )
        return
    if changed := list(_changed_objects(connection, expected)):
        yield from changed
        yield Finding("stored results", "not checked", "they rest on what differs")
        return
    yield Finding("sources and formulas", "same", f"{len(expected)} tables and views of {version}")
    try:
        changed = list(check_stored(connection, version, set(expected)))
    except sqlite3.Error as error:
        changed = [Finding("stored results", "differs", f"they cannot be computed again: {error}")]
    if version >= "1.2":  # Earlier ones have no tables to start from.
        changed += check_published(connection)
    yield from changed or [Finding("stored results", "same", "computed again from the sources")]
    yield Finding("your own rows and objects", "not checked", "`mobiletox diff` lists them")


def verify(file: str | os.PathLike[str], **settings: Unpack[Settings]) -> pl.DataFrame:
    """Check that a database is the release that it names, or that a result is as it was written.

    If anything differs, the findings are delivered and ValidationError is raised.
    """
    with start_job("verify", {"file": file}, **settings) as job:
        path: Path = find(file, job.log)[0].path
        if {"release", "shipped_row", "catalog"} & table_names(path):
            with closing(open_read_only(path)) as connection:
                findings = list(_verify_database(connection))
        else:
            findings = list(verify_result(path))
        for each in (each for each in findings if each.detail == NOT_FOUND):
            job.log.say(Message("input_not_found", subject=each.subject))
        rows = pl.DataFrame(findings, list(Finding._fields), orient="row")
        delivered = job.deliver(rows, "verify_result")
        if differing := [each for each in findings if each.verdict == "differs"]:
            listed = "".join(f"\n  {each.subject}: {each.detail}" for each in differing[:20])
            raise ValidationError(f"{file} is not verified:{listed}")
        return delivered
