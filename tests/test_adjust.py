from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import FUEL, frame, one, without, write

import mobiletox
from mobiletox.model.sources import recorded, source

PLAIN = without(FUEL, "benzene_vol_pct") | {"ethanol_vol_pct": 0.0}
ROW = {
    "fuel": "mine",
    "vehicle_class": "ldgv",
    "model_year": 2010,
    "process": "EVAP PERMEATION",
    "pollutant": "VOC",
    "emissions": 4.0,
}


@pytest.mark.parametrize("scenario", ["none", "e10", "e15", "e20"])
def test_the_command_gives_the_independent_factors(scenario):
    expected = recorded("independent_factors").filter(scenario=scenario).drop("scenario")
    chosen = None if scenario == "none" else scenario
    ours = mobiletox.adjust(recorded("independent_factor_fuels"), year=2020, scenario=chosen)
    paired = expected.join(ours, expected.columns[:-1], how="left", nulls_equal=True)
    assert paired.height > 0
    assert paired["factor_right"].to_list() == pytest.approx(paired["factor"].to_list(), abs=1e-6)


def test_3110_counties_give_the_reports_records_with_their_leading_zeros(run):
    write("f.csv", *(PLAIN | {"fuel": f"{number:05}"} for number in range(1001, 4111)))
    ended = run("adjust", "f.csv", "--year", 2005, "--layout", "crc", "-o", "factors.txt")
    records = Path("factors.txt").read_text().splitlines()
    assert len(records) == 559_800
    assert [record[:5] for record in records] == sorted(record[:5] for record in records)
    assert records[0].rsplit(",", 1)[0] == "01001,LDGV,2001,RUNNING EXHAUST,TOG"
    assert "MOVES2010a" in ended.err


def test_the_crc_layout_gives_vapor_model_year_minus_9_and_one_season(run):
    options = ["--year", 2020, "--scenario", "E15", "--layout", "crc"]
    records = run("adjust", write("f.csv", PLAIN), *options).out.splitlines()
    assert len(records) == 740
    assert records[-1] == "mine,MC,-9,REFUELING VAPOR,VOC,1.0"
    run("adjust", "denver-2007", *options).refused("--season")


def test_formulations_are_weighted_and_an_ether_keeps_factor_1():
    ether = PLAIN | {"mtbe_vol_pct": 11.0}
    where = {
        "vehicle_class": "LDGV",
        "model_year": 2005,
        "process": "start_exhaust",
        "pollutant": "pm",
    }
    alone = one(mobiletox.adjust(frame(PLAIN), year=2005), "factor", **where)
    mixed = frame(PLAIN | {"market_share": 0.6}, ether | {"market_share": 0.4})
    assert one(mobiletox.adjust(mixed, year=2005), "factor", **where) == pytest.approx(
        0.6 * alone + 0.4
    )


def test_a_scenario_file_serves_all_fuels_or_each_by_name():
    printed = source("crc_scenario_gasoline").filter(season="summer")
    counties = frame(PLAIN | {"fuel": "e10"}, PLAIN | {"fuel": "e20"})
    named = mobiletox.adjust(counties, year=2020, scenario="e20")
    assert_frame_equal(
        mobiletox.adjust(counties, year=2020, scenario=printed.filter(scenario="e20")), named
    )
    by_name = mobiletox.adjust(counties, year=2020, scenario=printed)
    assert_frame_equal(by_name.filter(fuel="e20"), named.filter(fuel="e20"))
    assert by_name["factor"][0] != named["factor"][0]
    with pytest.raises(mobiletox.InputError, match="scenario has a summer gasoline"):
        mobiletox.adjust(frame(PLAIN), year=2020, scenario=printed)


def test_apply_multiplies_and_counts_the_rows_without_a_factor(run):
    rows = [ROW, ROW | {"model_year": 1999}, ROW | {"model_year": 1998}, ROW | {"pollutant": "nh3"}]
    options = ["--year", 2020, "--scenario", "e10", "--apply", write("i.csv", *rows)]
    ended = run("adjust", write("f.csv", PLAIN), *options)
    assert ended.table["emissions"].to_list() == [4 * 1.75, 4, 4, 4]
    assert ended.table["factor"].to_list() == [1.75, None, None, None]
    assert ended.table["process"][0] == "EVAP PERMEATION"
    assert "2 rows passed unchanged" in ended.err
    assert "1 row passed unchanged, with no factor for their pollutant, such as 'nh3'" in ended.err
    write("i.csv", ROW | {"fuel": "1001"})
    run("adjust", "f.csv", *options).refused("none of its fuels")


def test_doubts_are_warned_of(run):
    ended = run(
        "adjust",
        write("f.csv", PLAIN | {"sulfur_ppm": 300, "rvp_psi": 18}),
        "--year",
        2020,
        "--scenario",
        "e10",
    )
    assert ended.table.filter(pl.col("process") == "evap_vapor")["extrapolated"].min() == 1
    for words in ("sulfur differs", "extrapolated", "crc-permeation-means"):
        assert words in ended.err


def test_bad_options_and_shares_are_refused(run):
    write("f.csv", PLAIN)
    run("adjust", "f.csv", "--year", 2000).refused("--year", "2000", "2001")
    run("adjust", "f.csv", "--year", 2020, "--scenario", "e30").refused("e10, e15, e20")
    write("f.csv", PLAIN | {"market_share": 0.5}, PLAIN | {"market_share": 0.3})
    run("adjust", "f.csv", "--year", 2005).refused("market_share", "0.8", "sum to 1")
