import csv
import ctypes.util
import gc
import io
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass
from functools import cache

import polars as pl
import pytest
from filelock import FileLock
from hypothesis import HealthCheck, Phase, is_hypothesis_test, settings
from samples import ROOT
from sites import site_of

from mobiletox.cli.main import main
from mobiletox.database import building, recomputing
from mobiletox.database.shipped import content_digest
from mobiletox.model import duck
from mobiletox.model.contracts import tables, tables_of
from mobiletox.model.sources import conform
from mobiletox.model.sqlite import cursor_frame
from mobiletox.suite import command

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    phases=[Phase.explicit, Phase.generate],  # Shrinking a failure would take minutes.
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
gc.set_threshold(200_000)  # As the command does.
duck.MOST_THREADS = 1  # The workers fill the cores. Commands in a process of their own use all.
DEFAULT_FIELD_LIMIT = 131_072
SQLITE_CONFIG_MEMSTATUS = 9
PUBLISHED = [table.name for table in tables_of("built") if "rows" in table.spec]


def pytest_configure():
    """Debian's SQLite takes a lock to count each allocation, a sixth of its time on our views."""
    if sys.platform == "linux" and (name := ctypes.util.find_library("sqlite3")):
        library = ctypes.CDLL(name)
        library.sqlite3_shutdown()
        library.sqlite3_config(SQLITE_CONFIG_MEMSTATUS, False)
        library.sqlite3_initialize()


def pytest_addoption(parser):
    parser.addoption(
        "--slow", action="store_true", help="also the browser, install and Spark tests"
    )


def is_short(item):
    """These come last, so that the workers end together."""
    return "slow" not in item.keywords and not is_hypothesis_test(item.obj)


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--slow"):
        config.hook.pytest_deselected(items=[each for each in items if "slow" in each.keywords])
        items[:] = [each for each in items if "slow" not in each.keywords]
    # One worker builds the database at once, while the others take the tests that need none.
    builder = next((each for each in items if "database" in each.fixturenames), None)
    items.sort(
        key=lambda each: (each is not builder, "database" in each.fixturenames, is_short(each))
    )


@dataclass
class Ended:
    status: int
    out: str
    err: str

    @property
    def table(self):
        assert self.status == 0, self.err
        return pl.read_csv(io.StringIO(self.out), infer_schema_length=None)

    def refused_in_one_line(self, *words):
        self.refused(*words)
        assert self.err.count("\n") == 1, self.err

    def warned(self, *words):
        assert [word for word in words if word not in self.err] == [], self.err
        return self.table

    def refused(self, *words):
        assert (self.status, self.out) == (2, ""), self.err
        assert [word for word in words if word not in self.err] == [], self.err


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def _default_field_limit():
    """Frictionless raises this limit for the whole process."""
    csv.field_size_limit(DEFAULT_FIELD_LIMIT)


@pytest.fixture
def run(capsys):
    def run(*arguments):
        return Ended(main(list(map(str, arguments))), *capsys.readouterr())

    return run


@pytest.fixture
def read_in_blocks(monkeypatch):
    """Call it with a number of bytes, so that a short text file is read as a long one is."""

    def read_in_blocks(size):
        for name in ("FIRST_BLOCK_BYTES", "BLOCK_BYTES"):
            monkeypatch.setattr(f"mobiletox.tables.text.{name}", size)

    return read_in_blocks


@pytest.fixture(scope="session")
def database(tmp_path_factory):
    """Built once for all workers, in a process of its own."""
    folder = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        folder = folder.parent
    with FileLock(folder / "building.lock"):
        if not (folder / "mobiletox.db").exists():
            subprocess.run([sys.executable, ROOT / "build_db.py"], cwd=folder, check=True)
    return folder / "mobiletox.db"


@pytest.fixture(scope="session")
def get(database):
    return site_of(database)


@pytest.fixture(scope="session")
def built_table(database):
    @cache
    def read(name):
        with closing(sqlite3.connect(database)) as built:
            return conform(cursor_frame(built.execute(f"select * from {name}")), tables()[name])

    return read


@pytest.fixture
def quick_build(database, built_table, monkeypatch):
    """The suite, the release and its published results are taken from the session's database, and
    not made again. test_install.py runs them all for real."""
    for module in (building, command):
        monkeypatch.setattr(module, "run_suite", lambda: built_table("validation_result"))
    monkeypatch.setattr(building, "_write_fresh", lambda path, _: shutil.copy(database, path))
    monkeypatch.setattr(
        recomputing, "published_results", lambda: {name: built_table(name) for name in PUBLISHED}
    )


@pytest.fixture(scope="session")
def small_release(database, tmp_path_factory):
    """The database with only Denver in its published results, which are most of its rows."""
    path = shutil.copy(database, tmp_path_factory.mktemp("small"))
    with closing(sqlite3.connect(path)) as small, small:
        for name in PUBLISHED:
            small.execute(f"delete from {name} where fuel not like 'denver%'")
            digest = content_digest(small, "table", name, "")
            recorded = "update shipped_row set digest = ? where table_name = ?"
            small.execute(recorded, [digest, f"content of {name}"])
    return path


@pytest.fixture
def small_build(quick_build, small_release, monkeypatch):
    """For tests of what an upgrade keeps. The release that it brings is the small one."""
    monkeypatch.setattr(building, "_write_fresh", lambda path, _: shutil.copy(small_release, path))


@pytest.fixture
def connection(database, tmp_path):
    """Plain sqlite3 on a copy, mobiletox.db in the test's folder."""
    shutil.copyfile(database, tmp_path / "mobiletox.db")
    with closing(sqlite3.connect("mobiletox.db", isolation_level=None)) as opened:
        opened.execute("pragma synchronous = off")  # Or its first insert waits for the whole copy.
        yield opened
