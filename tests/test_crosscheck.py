"""MOBILE6.2's running-exhaust ratios beside MOVES5's."""

import re
import shlex

import polars as pl
import pytest
from samples import ROOT, frame, insert, one, without, write

import mobiletox
from mobiletox.cli.parser import make_parser

E10 = {
    "fuel": "e10",
    "season": "summer",
    "rvp_psi": 8,
    "sulfur_ppm": 7.15,
    "ethanol_vol_pct": 10,
    "aromatics_vol_pct": 23.14,
    "olefins_vol_pct": 7.33,
    "benzene_vol_pct": 0.713,
    "e200_pct": 45.75,
    "e300_pct": 83.45,
    "t50_f": 222.95,
    "t90_f": 327.77,
}
# The ratios of a MOVES5 run for 2020 on this fuel. Acetaldehyde's is from MOVES5's ratio code.
MOVES5 = {
    (1996, "benzene"): 0.0372268,
    (1996, "butadiene"): 0.0057457,
    (1996, "formaldehyde"): 0.0143212,
    (1996, "acetaldehyde"): 0.0121324,
    (2015, "benzene"): 0.0471320,
    (2015, "butadiene"): 0,
    (2015, "formaldehyde"): 0.0150831,
}


@pytest.fixture
def crosscheck(run):
    def crosscheck(*fuels, options=()):
        return run("crosscheck", write("f.csv", *fuels), "--year", 2020, *options)

    return crosscheck


def held(rows):
    chosen = rows.filter(pl.col("model_year").is_in([1996, 2015])).drop_nulls("moves5_ratio")
    return {(r["model_year"], r["pollutant"]): r["moves5_ratio"] for r in chosen.to_dicts()}


def test_gasoline_cars_give_moves5s_ratios_and_leave_the_rest_empty(crosscheck):
    rows = crosscheck(E10).warned("running exhaust only", "not MOVES")
    assert ",".join(rows.columns) == (
        "fuel,season,calendar_year,vehicle_class,model_year,pollutant,mobile6_ratio,moves5_ratio,"
        "extrapolated"
    )
    assert rows.height == rows["mobile6_ratio"].count() == 41 * 6
    assert held(rows) == pytest.approx(MOVES5, rel=1e-5, abs=0)
    # Acrolein is 0.0006 of a catalyst car's TOG (EPA 2002), over MOVES5's VOC per TOG.
    assert one(rows, "mobile6_ratio", model_year=2015, pollutant="acrolein") == pytest.approx(
        0.0006 / 0.62897
    )


def test_all_gasoline_classes_share_moves5s_ratios_but_of_diesels_only_cars_have_them(crosscheck):
    rows = crosscheck(E10, options=["--vehicle-class", "MC,LDDV,HDDV8b"]).warned("LDDV")
    assert held(rows.filter(vehicle_class="MC")) == pytest.approx(MOVES5, rel=1e-5, abs=0)
    assert rows.filter(vehicle_class="HDDV8b")["moves5_ratio"].null_count() == 41 * 6
    cars = rows.filter(
        pl.col("model_year").is_in([2006, 2009, 2010]), vehicle_class="LDDV", pollutant="benzene"
    ).sort("model_year")
    assert cars["moves5_ratio"].to_list() == pytest.approx(
        [0.007835438, 0.0129, 0], abs=0, rel=1e-9
    )
    assert cars["mobile6_ratio"].to_list() == pytest.approx([0.02, 0.02 / 0.46288, 0.02 / 0.56835])


def test_fuels_that_moves5_does_not_cover_stay_empty_or_are_marked(crosscheck):
    ended = crosscheck(
        E10 | {"fuel": "ether", "ethanol_vol_pct": 0, "mtbe_vol_pct": 11},
        E10 | {"fuel": "e20", "ethanol_vol_pct": 20},
        without(E10, "sulfur_ppm") | {"fuel": "no-sulfur"},
        E10 | {"fuel": "sour", "sulfur_ppm": 550},
    )
    rows = ended.warned("no ether", "without sulfur_ppm", "extrapolated")
    assert held(rows.filter(fuel="ether")) == held(rows.filter(fuel="e20")) == {}
    newer = {key: ratio for key, ratio in MOVES5.items() if key[0] == 2015}
    assert held(rows.filter(fuel="no-sulfur")) == pytest.approx(newer, rel=1e-5, abs=0)
    assert set(rows.filter(fuel="sour").drop_nulls("moves5_ratio")["extrapolated"]) == {1}


def test_formulations_are_weighted_by_share_in_each_year():
    grades = E10 | {"market_share": 0.75}, E10 | {"market_share": 0.25, "benzene_vol_pct": 1.5}
    rows = mobiletox.crosscheck(frame(*grades), "2020,2030")
    benzene = 0.75 * 0.713 + 0.25 * 1.5
    assert rows.filter(model_year=2015, pollutant="benzene")["moves5_ratio"].to_list() == (
        pytest.approx([0.04653999 * (1 + 0.24 * (benzene - 0.66))] * 2)
    )


def test_a_year_whose_oldest_cars_moves5_lacks_is_refused(run):
    run("crosscheck", "atlanta-2007", "--year", 1989).refused_in_one_line("1990 to 2060")


def test_the_example_in_the_help_has_something_to_compare(run):
    text = make_parser()._subparsers._group_actions[0].choices["crosscheck"].format_help()
    example = re.search(r"example:\s+mobiletox (.*)", text)[1]
    assert run(*shlex.split(example)).table["moves5_ratio"].count() > 0


def test_the_view_works_for_a_fuel_inserted_in_plain_sqlite(connection):
    insert(connection, "fuel", E10)
    insert(connection, "fleet_year", {"calendar_year": 2020})
    rows = connection.execute(
        "select model_year, pollutant, moves5_ratio from crosscheck_ratio where fuel = 'e10'"
        " and calendar_year = 2020 and model_year in (1996, 2015) and moves5_ratio is not null"
    )
    assert {row[:2]: row[2] for row in rows} == pytest.approx(MOVES5, rel=1e-5, abs=0)


def test_the_manuals_table_is_what_its_command_gives(run, monkeypatch):
    page = (ROOT / "docs" / "inventories.md").read_text(encoding="utf-8")
    monkeypatch.chdir(ROOT)
    rows = run(*shlex.split(re.search(r"^mobiletox (crosscheck .*)", page, re.MULTILINE)[1])).table
    for vehicle_class, year in [("LDGV", 1996), ("LDGV", 2015), ("LDDV", 1996), ("LDDV", 2015)]:
        pairs = rows.filter(vehicle_class=vehicle_class, model_year=year).head(3)
        cells = [
            f"{100 * older:.2f} / {100 * newer:.2f}"
            for older, newer in pairs.select("mobile6_ratio", "moves5_ratio").rows()
        ]
        assert f"| {vehicle_class} | {year} | {' | '.join(cells)} |" in page
