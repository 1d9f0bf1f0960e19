import csv
import io
import os
import signal
import sqlite3
import subprocess
import sys
import threading
import time
from contextlib import closing
from functools import partial
from pathlib import Path

import openpyxl
import polars as pl
import pytest
from samples import ATLANTA, COMMAND, FUEL, TRUCK, frame, write

import mobiletox
from mobiletox.pipeline.job import start_job
from mobiletox.writers import workbook

HOSTILE = ["=1+1", "O'Hare; drop table fuel", "<b>", '"quoted", too', "@SUM(A1)", "-2+3", "{x}"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits or terminals")


def hostile_job(output):
    fuels = write("it's [a].csv", *(FUEL | {"fuel": name} for name in HOSTILE))
    rows = [TRUCK | {"fuel": name} | dict.fromkeys(HOSTILE, name) for name in HOSTILE]
    mobiletox.toxics(fuels, write("h.csv", *rows), by=["fuel", *HOSTILE], output=output)
    return ["fuel", *HOSTILE, "pollutant", "emissions"]


def test_users_text_stays_text_in_parquet_and_sqlite():
    columns = hostile_job("o'; --.parquet")
    assert pl.read_parquet(Path("o'; --.parquet").read_bytes()).columns == columns
    hostile_job("out.db")
    with closing(sqlite3.connect("out.db")) as connection:
        cursor = connection.execute("select * from result")
        assert [column[0] for column in cursor.description] == columns
        assert {row[0] for row in cursor} == set(HOSTILE)
        assert ("command", "toxics") in connection.execute("select * from about").fetchall()


def test_a_workbook_holds_no_formula_and_records_how_it_was_made():
    columns = hostile_job("out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    header, *rows = book["result"].values
    assert (list(header), {row[0] for row in rows}) == (columns, set(HOSTILE))
    assert rows[0][-2:] == ("benzene", 0.021)
    mobiletox.ratios(
        write("f.csv", FUEL | {"ethanol_vol_pct": 15}), season="summer", output="out.xlsx"
    )
    about = "\n".join(": ".join(row) for row in openpyxl.load_workbook("out.xlsx")["about"].values)
    for line in (
        f"version: {mobiletox.__version__}",
        "input: f.csv",
        "season = summer",
        "warning: extrapolated",
    ):
        assert line in about


def test_a_csv_cell_never_starts_a_formula():
    hostile_job("out.csv")
    cells = {cell for row in csv.reader(io.StringIO(Path("out.csv").read_text())) for cell in row}
    assert {"'=1+1", "'@SUM(A1)", "'-2+3", "<b>", "O'Hare; drop table fuel"} < cells
    assert not [cell for cell in cells if cell[0] in "=+-@"]


def test_past_excels_row_limit_another_format_is_named(run, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 100)
    run("ratios", "atlanta-2007", "-o", "out.xlsx").refused("212 rows", ".parquet")
    assert list(Path().iterdir()) == []


def test_an_output_never_replaces_an_input_and_needs_a_place(run):
    before = Path(write("f.csv", FUEL)).read_bytes()
    run("ratios", "f.csv", "-o", Path("f.csv").resolve()).refused("is an input")
    assert Path("f.csv").read_bytes() == before
    run("ratios", "f.csv", "-o", "out.json").refused(".csv, .parquet, .xlsx, .db")
    run("ratios", "f.csv", "-o", "nowhere/out.csv").refused("folder does not exist")


def test_resource_options(run):
    assert (
        run("ratios", "atlanta-2007", "--threads", 2, "--memory-limit", "500MB").table.height == 212
    )
    run("ratios", "atlanta-2007", "--threads", 0).refused("--threads")
    run("ratios", "atlanta-2007", "--memory-limit", "lots").refused("--memory-limit")
    run("ratios", "atlanta-2007", "--memory-limit", "1MB").refused("out of memory")


def test_help_imports_no_engine():
    ended = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "--help"], capture_output=True, text=True
    )
    assert "normalize-refueling" in ended.stdout
    assert not [
        name
        for name in ("duckdb", "polars", "pandera", "sqlite", "datasette")
        if name in ended.stderr
    ]


@posix
def test_a_closed_pipe_is_quiet():
    with subprocess.Popen(
        [*COMMAND, "toxics", *ATLANTA], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


@posix
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_an_interrupted_run_leaves_nothing(stop, tmp_path):
    frame(*(FUEL | {"fuel": str(number)} for number in range(400))).write_csv("f.csv")
    command = [*COMMAND, "ratios", "f.csv", "--fleet", "--year", "2007", "-o", "out.csv"]
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    heed_hangup = partial(signal.signal, signal.SIGHUP, signal.SIG_DFL)  # Even under nohup.
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, env=environment, preexec_fn=heed_hangup
    ) as process:
        while not list(Path().glob(".*.part")) and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(getattr(signal, stop))
        assert (process.stderr.read(), process.wait()) == (b"interrupted\n", 130)
    assert [path.name for path in Path().iterdir()] == ["f.csv"]


@posix
def test_a_later_run_clears_what_a_killed_one_left_and_spares_a_running_one(tmp_path, monkeypatch):
    frame(*(FUEL | {"fuel": str(number)} for number in range(400))).write_csv("f.csv")
    command = [*COMMAND, "ratios", "f.csv", "--fleet", "--year", "2007", "-o", "out.csv"]
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with subprocess.Popen(command, env=os.environ | {"TMPDIR": str(tmp_path)}) as process:
        while not any(path.stat().st_size for path in Path().glob(".*.part")):
            time.sleep(0.01)
        process.send_signal(signal.SIGSTOP)
        mobiletox.ratios("denver-1990")
        left = sorted(path.name[:10] for path in Path().iterdir())
        process.kill()
    assert left == [".mobiletox", "f.csv", "mobiletox-"]
    mobiletox.ratios("denver-1990")
    assert [path.name for path in Path().iterdir()] == ["f.csv"]


@pytest.mark.parametrize(("size", "threads"), [(9_999, 1), (10_000, None)])
def test_a_command_on_small_files_takes_one_thread(size, threads, run, monkeypatch):
    given = {}
    monkeypatch.setattr(mobiletox, "ratios", lambda **options: given.update(options))
    run("ratios", write("f.csv", "x" * size))
    assert given["threads"] == threads


ENDLESS_QUERY = """
import sys, mobiletox
from mobiletox.cli.main import run_process
from mobiletox.model.duck import DuckEngine
def ratios(**_):
    engine = DuckEngine(1)
    print(flush=True)
    engine.execute("copy (select max(hash(n)) from range(10_000_000_000_000) t (n)) to 'x.csv'")
mobiletox.ratios = ratios
run_process(["ratios", "x"])
"""


@posix
def test_a_signal_stops_a_running_query():
    with subprocess.Popen([sys.executable, "-c", ENDLESS_QUERY], stdout=subprocess.PIPE) as process:
        try:
            process.stdout.readline()
            time.sleep(0.5)
            process.terminate()
            assert process.wait(60) == 130
        finally:
            process.kill()


@posix
def test_ctrl_c_in_a_functions_query_is_a_keyboard_interrupt():
    """A user's loop with `except Exception` would otherwise skip the case and go on."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), start_job("endless", {}, threads=1) as job:
            threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
            job.engine.value("select max(hash(n)) from range(10_000_000_000_000) t (n)")
    finally:
        signal.signal(signal.SIGINT, before)


@posix
@pytest.mark.parametrize("output", ["out.csv", "out.parquet", "out.xlsx", "out.db"])
def test_a_full_disk_gives_a_clear_error_and_no_partial_file(output):
    def limit_file_size():
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    command = [*COMMAND, "ratios", "atlanta-2007", "--fleet", "--year", "2007", "-o", output]
    ended = subprocess.run(command, preexec_fn=limit_file_size, capture_output=True, text=True)
    assert (ended.returncode, ended.stderr[:23]) == (2, "error: the disk is full")
    assert list(Path().iterdir()) == []


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_terminal_gets_a_table():
    mobiletox.toxics(*ATLANTA, by="fuel", output=(terminal := Terminal()))
    assert terminal.getvalue().splitlines()[2].split() == [
        "atlanta-2007",
        "benzene",
        "31148",
        "31.148",
    ]


@pytest.mark.parametrize("stream", [Terminal, io.StringIO])
def test_progress_shows_on_a_terminal_only(monkeypatch, stream):
    monkeypatch.setattr("mobiletox.pipeline.progress._QUIET_SECONDS", 0)
    monkeypatch.setattr("mobiletox.pipeline.progress._REDRAW_SECONDS", 0.001)
    monkeypatch.setattr(sys, "stderr", errors := stream())
    mobiletox.toxics(*ATLANTA)
    assert ("computing" in errors.getvalue()) == (stream is Terminal)
