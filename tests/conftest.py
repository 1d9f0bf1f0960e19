import csv
import gc
import io
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass

import polars as pl
import pytest
from filelock import FileLock
from hypothesis import HealthCheck, Phase, settings
from samples import ROOT

from mobiletox.cli.main import main
from mobiletox.database import building
from mobiletox.model.sqlite import cursor_frame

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
DEFAULT_FIELD_LIMIT = 131_072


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


@pytest.fixture
def quick_build(database, monkeypatch):
    """A build takes the release from the session's database, and only upgrades."""
    with closing(sqlite3.connect(database)) as built:
        results = cursor_frame(built.execute("select * from validation_result"))
    monkeypatch.setattr(building, "run_suite", lambda: results)
    monkeypatch.setattr(building, "_write_fresh", lambda path, _: shutil.copy(database, path))


@pytest.fixture
def connection(database, tmp_path):
    """Plain sqlite3 on a copy, mobiletox.db in the test's folder."""
    (tmp_path / "mobiletox.db").write_bytes(database.read_bytes())
    with closing(sqlite3.connect("mobiletox.db", isolation_level=None)) as opened:
        yield opened
