"""An engine that serves a second job shows nothing of the first, and no cache is outdated."""

import re
from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import FUEL, frame, own_data, replace_in, run_on_own_data, write

from mobiletox.model.contracts import tables_of
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import source
from mobiletox.model.spare import borrowed_engine

SETTINGS = (1, "111MB")  # No other test's engine has these.
BENZENE = "select ratio from toxic_ratio where process = 'refueling' and pollutant = 'benzene'"


def after_a_job():
    with borrowed_engine(*SETTINGS) as first:
        first.load("fuel", frame(FUEL))
        first.load("fleet_year", frame({"calendar_year": 2000}))
        first.borrow("own", pl.DataFrame({"x": [1]}))
        return first, first.value(BENZENE)


def test_the_next_job_has_the_sources_and_no_input():
    first, _ = after_a_job()
    with borrowed_engine(*SETTINGS) as second:
        assert (second is first, "toxic" in second.present) == (True, True)
        assert [second.rows(sql) for sql in (BENZENE, "select * from fleet_year")] == [[], []]
        assert ("own",) not in second.rows("show tables")


@pytest.mark.parametrize("times", [1, 2])
def test_the_next_job_has_the_ratios_of_its_own_fuel(times):
    _, earlier = after_a_job()
    with borrowed_engine(*SETTINGS) as second:
        second.load("fuel", frame(FUEL | {"benzene_vol_pct": times * FUEL["benzene_vol_pct"]}))
        assert ("gasoline_row" in second.present) == (times == 1)
        assert second.value(BENZENE) == pytest.approx(times * earlier)  # EPA 2002, Table 2.6


def test_a_statement_that_is_kept_parsed_reads_the_rows_and_parameters_of_each_run():
    scaled = "select x * ? from own"
    for number in (1, 2, 3):
        with DuckEngine(1) as engine:
            engine.load("own", pl.DataFrame({"x": [number]}))
            assert engine.value(scaled, [10 * number]) == 10 * number**2
            assert engine.frame(scaled, [-number]).item() == -(number**2)
            engine.execute("create table a (x int); create table b as select 7 as x")
            assert engine.value("select x from b") == 7


def test_an_engine_has_its_settings_and_installs_nothing(tmp_path):
    with DuckEngine(3, "300MiB", tmp_path) as engine:
        names = ["threads", "memory_limit", "temp_directory", "autoinstall_known_extensions"]
        settings = [engine.value(f"select current_setting('{name}')") for name in names]
    assert settings == [3, "300.0 MiB", str(tmp_path), False]


def test_the_saved_sources_are_those_of_the_files():
    with borrowed_engine(*SETTINGS) as engine:
        for table in tables_of("source"):
            assert engine.present[table.name] == "saved"
            assert_frame_equal(engine.frame(f"select * from {table.name}"), source(table.name))


def test_a_job_runs_with_a_damaged_cache_or_none_and_sees_a_changed_source(monkeypatch):
    def acrolein(cache):
        monkeypatch.setenv("XDG_CACHE_HOME", str(Path(cache).resolve()))
        ended = run_on_own_data("ratios", "atlanta-2007", "--season", "summer")
        return re.search(r"tech_1,acrolein,tog,([\d.]+)", ended.stdout + ended.stderr)[1]

    data = own_data()
    assert acrolein(write("a-file-and-no-folder", "")) == acrolein("cache") == "0.0006"
    for path in filter(Path.is_file, Path("cache").rglob("*")):
        path.write_bytes(path.read_bytes()[:100])
    assert acrolein("cache") == "0.0006"
    replace_in(data / "sources" / "epa" / "epa_acrolein.csv", "0.0006", "0.0007")
    assert acrolein("cache") == "0.0007"
