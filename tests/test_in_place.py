"""Large inventories take shortcuts, which must give what the long way gives."""

import sqlite3
import warnings
from contextlib import closing
from pathlib import Path

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from samples import CAR, FUEL, TRUCK, frame, write

import mobiletox
from mobiletox.commands.toxics import from_table

FUELS = frame(FUEL, FUEL | {"fuel": "7", "season": "winter", "benzene_vol_pct": 2.0})
ROWS = [
    vehicle | {"fuel": fuel, "process": process, "road": road, "vmt": 10.0 + len(road)}
    for vehicle in (CAR, TRUCK)
    for fuel in ("mine", "7")
    for road in ("city", "rural")
    for process in ("running_exhaust", "start_exhaust", "hot_soak", "crankcase")
]
SLIPS = [
    ("tog", -1.0), ("tog", None), ("tog", float("nan")), ("tog", float("inf")), ("voc", None),
    ("voc", 9.0), ("vmt", None), ("vmt", 99.0), ("fuel", "MINE"), ("fuel", "007"), ("fuel", "x"),
    ("fuel", None), ("vehicle_class", "ldgv"), ("vehicle_class", "bike"), ("process", "exhaust"),
    ("process", None), ("model_year", 1850), ("model_year", 2030), ("calendar_year", None),
    ("road", "Total"), ("road", "#N/A"), ("road", "a\nb"), ("road", ""), ("road", None),
]  # fmt: skip


def outcome(path, by, in_place):
    """The rows or the error, the warnings, and whether the rows were checked in place."""
    taken, real = [], from_table.stage_in_place

    def stage(*arguments, **keywords):
        taken.append(real(*arguments, **keywords) if in_place else False)
        return taken[-1]

    with pytest.MonkeyPatch.context() as patch, warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", mobiletox.MobiletoxWarning)
        patch.setattr("mobiletox.model.checking.PANDERA_ROWS", 3)
        patch.setattr(from_table, "stage_in_place", stage)
        try:
            result = mobiletox.toxics(FUELS, path, by=by, threads=1)
        except mobiletox.InputError as error:
            result = str(error)
    return result, [str(each.message) for each in said], taken[0]


def assert_alike(path, by):
    (fast, fast_said, taken), (slow, slow_said, _) = (outcome(path, by, on) for on in (True, False))
    assert fast_said == slow_said
    if isinstance(slow, str):
        assert fast == slow
    else:
        assert_frame_equal(fast, slow, rel_tol=1e-12)
    return taken


def saved(rows, suffix):
    rows = rows.select("road", pl.exclude("road"))
    (rows.write_csv if suffix == "csv" else rows.write_parquet)(f"h.{suffix}")
    return f"h.{suffix}"


@pytest.mark.parametrize(("suffix", "by"), [("csv", None), ("parquet", "fuel,process")])
def test_a_clean_file_is_checked_in_place(suffix, by):
    assert assert_alike(saved(frame(*ROWS), suffix), by)


@pytest.mark.parametrize("column", ["season", "calendar_year"])
def test_rows_of_several_seasons_or_years_are_checked_in_place(column):
    of_fuel = {
        "season": {"mine": "summer", "7": "winter"},
        "calendar_year": {"mine": 2007, "7": 2000},
    }
    rows = [row | {column: of_fuel[column][row["fuel"]]} for row in ROWS]
    assert assert_alike(saved(frame(*rows), "parquet"), "fuel")


@pytest.mark.parametrize("season", ["Summer", "autumn"])
def test_a_season_that_is_not_exact_is_left_to_the_reader(season):
    rows = [CAR | {"road": "city", "season": each} for each in [*["summer"] * 4, season]]
    assert not assert_alike(saved(frame(*rows), "parquet"), None)


@settings(max_examples=16)
@given(
    slip=st.sampled_from(SLIPS),
    place=st.integers(0, len(ROWS) - 1),
    suffix=st.sampled_from(["csv", "parquet"]),
    by=st.sampled_from([None, "fuel", "road"]),
)
def test_both_ways_give_the_same_results_and_messages(slip, place, suffix, by):
    rows = [row | dict([slip]) if number == place else row for number, row in enumerate(ROWS)]
    assert_alike(saved(frame(*rows), suffix), by)


@pytest.mark.parametrize("suffix", ["csv", "parquet"])
def test_a_nan_is_never_clean(suffix):
    assert not assert_alike(saved(frame(*ROWS, ROWS[0] | {"tog": float("nan")}), suffix), "fuel")


def test_conflicting_miles_are_placed_in_the_row_that_differs():
    rows = [row | {"vmt": 99.0} if number == 5 else row for number, row in enumerate(ROWS)]
    with pytest.raises(mobiletox.InputError, match="row 6, column vmt"):
        mobiletox.toxics(FUELS, frame(*rows), by="fuel")


@pytest.mark.parametrize("line", ["", "mine,2007,LDGV,2000,hot_soak,2.0"])
def test_a_blank_or_short_line_is_left_to_the_reader(line):
    lines = Path(write("h.csv", *[CAR] * 5)).read_text().splitlines()
    assert not assert_alike(write("h.csv", "\n".join([*lines[:3], line, *lines[3:], ""])), None)


def test_a_problem_in_a_folder_of_files_is_placed_in_its_file():
    Path("parts").mkdir()
    frame(*[CAR] * 3).write_parquet("parts/a.parquet")
    frame(CAR, CAR | {"voc": None}).write_parquet("parts/b.parquet")
    error, _, taken = outcome("parts", None, in_place=True)
    assert taken
    assert "b.parquet, row 2, column voc" in error


@pytest.mark.parametrize("suffix", [".csv", ".parquet", ".db"])
def test_many_rows_are_written_like_few(monkeypatch, suffix):
    def written(name):
        haps = {"pollutant": "toluene", "emission_type": "exhaust", "vehicle_class": "LDGV"}
        haps |= {"first_model_year": 1990, "last_model_year": 2010, "basis": "tog", "value": 50}
        odd = pl.col("fuel").replace("7", "=O'Hare -- from fuel")
        fuels, rows = (each.with_columns(odd) for each in (FUELS, frame(*ROWS)))
        mobiletox.toxics(fuels, rows, haps=frame(haps), output=name + suffix)
        if suffix == ".db":
            with closing(sqlite3.connect(name + suffix)) as connection:
                return pl.read_database("select * from result", connection)
        return (pl.read_csv if suffix == ".csv" else pl.read_parquet)(name + suffix)

    few = written("few")
    monkeypatch.setattr("mobiletox.pipeline.job.MAX_SORTED_ROWS", 3)
    monkeypatch.setattr("mobiletox.pipeline.batching.FUELS_AT_ONCE", 1)
    monkeypatch.setattr("mobiletox.model.checking.PANDERA_ROWS", 3)
    assert_frame_equal(written("many"), few, check_row_order=False, rel_tol=1e-12)


def test_a_windows_letter_late_in_a_long_file_is_read(monkeypatch):
    monkeypatch.setattr("mobiletox.tables.text.FIRST_BLOCK_BYTES", 300)
    monkeypatch.setattr("mobiletox.model.checking.PANDERA_ROWS", 3)
    text = Path(write("h.csv", *ROWS, ROWS[0] | {"road": "Doña Ana"})).read_text(encoding="utf-8")
    Path("h.csv").write_bytes(text.replace("\n", "\r\n").encode("cp1252"))
    assert "Doña Ana" in mobiletox.toxics(FUELS, "h.csv")["road"]


def test_many_factors_come_in_the_same_order_and_guarded(monkeypatch):
    fuels = frame(FUEL | {"fuel": "=1+1"}, FUEL, FUEL | {"season": "winter"})
    mobiletox.adjust(fuels, 2020, "e15", output="few.csv")
    monkeypatch.setattr("mobiletox.model.checking.PANDERA_ROWS", 3)
    mobiletox.adjust(fuels, 2020, "e15", output="many.csv")
    assert_frame_equal(pl.read_csv("many.csv"), pl.read_csv("few.csv"), rel_tol=1e-12)
    assert pl.read_csv("many.csv")["fuel"][0] == "'=1+1"
