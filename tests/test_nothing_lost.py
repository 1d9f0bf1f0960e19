"""No command loses what a user stored, whoever has it open and whenever the command dies."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import duckdb
import openpyxl
import pytest
from samples import FUEL, insert, keep_few_fuels, unpack, write

import mobiletox
from mobiletox.database import exporting, upgrading
from mobiletox.model.contracts import tables

COUNT = "select count(*) from fuel where fuel like 'mine%'"


@pytest.fixture(autouse=True)
def _build_quickly(small_build, monkeypatch):
    monkeypatch.setattr(upgrading, "_WAIT_SECONDS", 0.1)


@pytest.fixture
def old():
    """A client with release 1.0.0's database open, and a fuel of its own in it."""
    with closing(
        sqlite3.connect(unpack("format-1.db.xz", "mobiletox.db"), isolation_level=None)
    ) as client:
        keep_few_fuels(client)
        insert(client, "fuel", FUEL)
        yield client


@pytest.mark.parametrize("mode", ["wal", "delete"])
def test_an_idle_client_goes_on_in_the_upgraded_database(old, mode):
    old.execute(f"pragma journal_mode = {mode}")
    insert(old, "fuel", FUEL | {"fuel": "mine 2"})
    mobiletox.build()
    insert(old, "fuel", FUEL | {"fuel": "mine 3"})
    assert old.execute("select version from release").fetchone() == (mobiletox.__version__,)
    old.close()
    with closing(sqlite3.connect("mobiletox.db")) as later:
        assert later.execute(COUNT).fetchone() == (3,)
        assert later.execute("pragma integrity_check").fetchone() == ("ok",)


def test_a_half_read_query_stops_the_build(old, run):
    reading = old.execute("select * from fuel")
    run("build").refused_in_one_line("in use by another program", "end any query")
    assert reading.fetchall()


@pytest.mark.parametrize("mode", ["wal", "delete"])
def test_a_pending_insert_stops_the_build_and_is_not_lost(old, mode, run):
    old.execute(f"pragma journal_mode = {mode}")
    old.execute("begin")
    insert(old, "fuel", FUEL | {"fuel": "mine 2"})
    run("build").refused_in_one_line("in use by another program")
    old.execute("commit")
    with closing(sqlite3.connect("mobiletox.db")) as later:
        assert later.execute(COUNT).fetchone() == (2,)


KILLED = """
import os, sqlite3, sys
from pathlib import Path
from mobiletox.database.upgrading import locked, upgrade
from mobiletox.log import Log
path = Path("mobiletox.db")
with locked(path) as old:
    old.execute("pragma cache_size = 10")
    old.set_trace_callback(lambda sql: sql.lower().startswith(sys.argv[2]) and os._exit(9))
    upgrade(path, old, sqlite3.connect(sys.argv[1]), Log())
    old.execute("commit")
"""


@pytest.mark.parametrize("stage", ["drop view", "create view", "insert into stored_", "commit"])
def test_a_kill_at_any_stage_leaves_the_old_database_whole(old, stage, small_release):
    before = list(old.iterdump())
    old.close()
    assert subprocess.run([sys.executable, "-c", KILLED, small_release, stage]).returncode == 9
    assert mobiletox.ratios("mobiletox.db").height == 7 * 106  # Denver's six fuels, and ours.
    with closing(sqlite3.connect("mobiletox.db")) as later:
        assert list(later.iterdump()) == before


def test_an_upgrade_keeps_constraints_rowids_counters_indexes_and_triggers(old):
    old.executescript("""
        alter table fuel add column lab text not null default 'ours';
        alter table fuel add column kpa as (rvp_psi * 7);
        create table sample (id integer primary key autoincrement, twice as (id * 2));
        insert into sample (id) values (5), (9); delete from sample where id = 9;
        create table loose (x); insert into loose (rowid, x) values (40, 'a');
        create index my_index on stored_toxic_ratio (pollutant);
        create trigger my_trigger after insert on fuel
            begin insert into loose values (new.fuel); end;
        delete from fuel where fuel = 'denver-1990';
        update epa_acrolein set ratio = 0.5;
    """)
    kept = """
        select (select group_concat(rowid || fuel || lab || kpa) from fuel),
            (select group_concat(rowid || x) from loose), (select seq from sqlite_sequence),
            (select group_concat(name) from sqlite_master where name like 'my!_%' escape '!'),
            (select "notnull" || dflt_value from pragma_table_info('fuel') where name = 'lab')
    """
    before = old.execute(kept).fetchone()
    with pytest.warns(mobiletox.MobiletoxWarning, match="kept as edited_1_0_0_epa_acrolein"):
        mobiletox.build()
    assert old.execute(kept).fetchone()[:3] == before[:3]
    assert set(old.execute(kept).fetchone()[3].split(",")) == {"my_index", "my_trigger"}
    assert old.execute(kept).fetchone()[4] == "1'ours'"
    edited = "select name from sqlite_master where name like 'edited%'"
    assert old.execute(edited).fetchall() == [("edited_1_0_0_epa_acrolein",)]


def test_gspro_keeps_the_profiles_that_the_file_lacks(connection):
    keep_few_fuels(connection)
    connection.execute(
        "insert into gspro values ('OWN', 'TOG', 'X', 1, 1, 1), ('8751', 'TOG', 'X', 1, 1, 1)"
    )
    mobiletox.build(gspro=write("g.txt", "8751 TOG PAR 1 14 1\n"))
    held = connection.execute("select profile, species from gspro order by 1").fetchall()
    assert held == [("8751", "PAR"), ("OWN", "X")]


def test_blank_cells_of_an_import_are_empty(connection):
    row = dict.fromkeys(tables()["fuel"].columns, "") | {key: str(v) for key, v in FUEL.items()}
    insert(connection, "fuel", row)
    query = """
        select typeof(t50_f), count(ratio) from fuel join toxic_ratio using (fuel)
        where fuel = 'mine'
    """
    assert connection.execute(query).fetchone() == ("null", 106)
    with pytest.raises(sqlite3.IntegrityError):
        insert(connection, "fuel", row | {"fuel": "other", "rvp_psi": ""})
    connection.execute("alter table fuel add column note")
    with pytest.raises(sqlite3.IntegrityError):  # Not stored without its note.
        insert(connection, "fuel", row | {"fuel": "other", "note": "kept"})


def test_a_result_replaces_an_untouched_one_of_any_release(run):
    unpack("format-1-result.db.xz", "o.db")
    for _ in range(2):
        assert run("ratios", "denver-1990", "-o", "o.db").status == 0


@pytest.mark.parametrize(
    "change",
    [
        "create view mine as select 1",
        "alter table result add column note",
        "insert into result (fuel) values ('x')",
        "update result set ratio = 0",
        "pragma journal_mode = wal",
        "begin; delete from result",
    ],
)
def test_a_result_that_was_added_to_is_not_replaced(run, change):
    with closing(sqlite3.connect(unpack("format-1-result.db.xz", "o.db"))) as client:
        client.executescript(change)
        run("ratios", "denver-1990", "-o", "o.db").refused_in_one_line("o.db")


def test_other_databases_and_workbooks_are_not_replaced(run):
    with duckdb.connect("duck.db") as other:
        other.execute("create table precious as select 1")
    with closing(sqlite3.connect("own.db")) as other:
        other.execute("create table result (x)")
    mobiletox.ratios("denver-1990", output="o.xlsx")
    book = openpyxl.load_workbook("o.xlsx")
    book.create_sheet("my chart")
    book.save("o.xlsx")
    for name in ("duck.db", "own.db", "o.xlsx"):
        before = Path(name).read_bytes()
        run("ratios", "denver-1990", "-o", name).refused_in_one_line("not replaced")
        assert Path(name).read_bytes() == before


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx", "t.parquet"])
def test_a_template_replaces_only_a_template(run, name):
    assert [run("template", kind, "-o", name).status for kind in ("haps", "fuels", "fuels")] == [
        0
    ] * 3
    mobiletox.ratios("denver-1990", output=name)
    run("template", "fuels", "-o", name).refused_in_one_line("not an untouched template")


@pytest.mark.parametrize("held", ["a.csv", "csv/b.csv"])
def test_an_export_is_swapped_in_whole_or_not_at_all(held, monkeypatch):
    names, replace = ["a.csv", "csv/b.csv", "SHA256SUMS"], os.replace
    for folder in ("release", "draft"):
        Path(folder, "csv").mkdir(parents=True)
        for name in names:
            Path(folder, name).write_text(folder)

    def as_on_windows(source, target):
        if Path("release", held) in (Path(source), Path(target)):
            raise PermissionError(13, "in use", str(source))
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", as_on_windows)
        with pytest.raises(mobiletox.InputError, match="left as it was"):
            exporting._swap_in(Path("draft"), Path("release"), names)
    assert {Path("release", name).read_text() for name in names} == {"release"}
    exporting._swap_in(Path("draft"), Path("release"), names)
    assert {Path("release", name).read_text() for name in names} == {"draft"}


FULL_DISK = """
import resource, shutil, signal, sys
from pathlib import Path
from mobiletox.cli.main import main
from mobiletox.database import building
building.run_suite = lambda: building.pl.DataFrame()
building.check_frame = lambda rows, _: rows
building.require_passed = lambda _: None
def write_fresh(path, _):
    shutil.copyfile(sys.argv[1], path)
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[2]), -1))
building._write_fresh = write_fresh
sys.exit(main(["build"]))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="It limits the size of files.")
def test_an_upgrade_that_runs_out_of_room_is_undone_before_the_command_ends(old, database):
    before = list(old.iterdump())
    old.close()
    limit = Path("mobiletox.db").stat().st_size + 3_000_000
    command = [sys.executable, "-c", FULL_DISK, database, str(limit)]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert (ended.returncode, "nothing was written" in ended.stderr) == (2, True), ended.stderr
    assert list(Path().glob("*-journal")) == []
    Path("copy.db").write_bytes(Path("mobiletox.db").read_bytes())
    with closing(sqlite3.connect("copy.db")) as copy:
        assert list(copy.iterdump()) == before


def test_an_upgrade_looks_for_room_first(old, run, monkeypatch):
    monkeypatch.setattr("shutil.disk_usage", lambda _: SimpleNamespace(free=5e6))
    before = Path("mobiletox.db").read_bytes()
    run("build").refused_in_one_line("MB free", "which has 5")
    assert Path("mobiletox.db").read_bytes() == before


def test_a_journal_that_must_remain_is_named(old, monkeypatch):
    def fail(*_, **__):
        raise sqlite3.OperationalError("disk I/O error")

    Path("mobiletox.db-journal").write_text("the old pages")
    monkeypatch.setattr(sqlite3, "connect", fail)
    with pytest.raises(mobiletox.InputError, match=r"Keep mobiletox\.db-journal beside the file"):
        upgrading._roll_back(Path("mobiletox.db"))


def test_too_old_a_sqlite_is_named(run, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 31, 1))
    run("build").refused_in_one_line("needs 3.35 or later")
    assert run("ratios", "denver-1990").status == 0
