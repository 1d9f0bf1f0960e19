import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from samples import FUEL, frame, one, without, write

import mobiletox
from mobiletox.model.sqlite import SqliteEngine

KEY = ["fuel", "season", "process", "technology", "pollutant"]


def between(lowest, highest):
    return st.integers(round(lowest * 100), round(highest * 100)).map(lambda number: number / 100)


gasoline = st.fixed_dictionaries(
    {
        "season": st.sampled_from(["summer", "winter"]),
        "rvp_psi": between(6, 16),
        "aromatics_vol_pct": between(10, 55),
        "olefins_vol_pct": st.just(0.0) | between(0.5, 30),
        "benzene_vol_pct": between(0.1, 4),
        "e200_pct": between(30, 70),
        "e300_pct": between(70, 100),
        "rvp_waiver": st.integers(0, 1),
        "min_temp_f": between(0, 60),
        "max_temp_f": between(60, 110),
        **{
            f"{name}_vol_pct": st.just(0.0) | between(1, 5)
            for name in ("mtbe", "etbe", "ethanol", "tame")
        },
    }
)
fuels = st.lists(gasoline, min_size=4, max_size=8).map(
    lambda rows: frame(*({"fuel": f"f{n}", **row} for n, row in enumerate(rows)))
)
few = settings(max_examples=6)


@few
@given(fuels)
def test_both_engines_agree_and_ratios_lie_in_0_to_1(rows):
    ours = mobiletox.ratios(rows)
    with SqliteEngine() as engine:
        engine.load("fuel", rows)
        other = engine.frame("select * from toxic_ratio")
    assert_frame_equal(
        ours.sort(KEY), other.sort(KEY), check_dtypes=False, rel_tol=1e-11, abs_tol=1e-15
    )
    assert ours.height == 106 * rows.height
    assert ours["ratio"].is_between(0, 1).fill_null(False).all()


@few
@given(fuels, between(0.01, 1))
def test_more_fuel_benzene_never_lowers_benzene(rows, more):
    richer = rows.with_columns(pl.col("benzene_vol_pct") + more)
    before, after = (mobiletox.ratios(each).filter(pollutant="benzene") for each in (rows, richer))
    assert (after["ratio"] >= before["ratio"] - 1e-15).all()


@few
@given(fuels, between(0.01, 0.99))
def test_splitting_a_fuel_into_identical_rows_changes_nothing(rows, share):
    split = pl.concat(rows.with_columns(market_share=part) for part in (share, 1 - share))
    assert_frame_equal(mobiletox.ratios(split), mobiletox.ratios(rows), rel_tol=1e-9, abs_tol=1e-14)


def test_columns_and_a_ratio_worked_out_from_table_2_3():
    ratios = mobiletox.ratios(frame(FUEL))
    assert ratios.columns == [*KEY, "basis", "ratio", "off_cycle_factor", "extrapolated"]
    expected = (0.8551 * 1.0 + 0.12198 * 27 - 1.1626) / 100
    assert one(ratios, "ratio", technology="ldg_oxcat", pollutant="benzene") == pytest.approx(
        expected
    )
    assert one(ratios, "off_cycle_factor", technology="tech_1", pollutant="benzene") == 1.315


def test_t50_and_t90_stand_in_for_e200_and_e300():
    temperatures = {"t50_f": 2.0408163 * (147.91 - 48), "t90_f": 4.5454545 * (155.47 - 83)}
    derived = mobiletox.ratios(frame(without(FUEL, "e200_pct", "e300_pct") | temperatures))
    assert_frame_equal(derived, mobiletox.ratios(frame(FUEL)), rel_tol=1e-9)


def test_an_extrapolation_is_computed_marked_and_warned_of(run):
    ended = run("ratios", write("f.csv", FUEL | {"ethanol_vol_pct": 15}))
    assert set(ended.table["extrapolated"]) == {1}
    assert "extrapolated" in ended.err
    assert "ethanol_vol_pct outside 0 to 10.7" in ended.err


def test_season_selects_or_supplies(run):
    both = run("ratios", write("f.csv", FUEL, FUEL | {"season": "winter"}), "--season", "winter")
    assert set(both.table["season"]) == {"winter"}
    assert "skipped 1 row of the other season" in both.err
    write("f.csv", without(FUEL, "season"))
    assert set(run("ratios", "f.csv", "--season", "Winter").table["season"]) == {"winter"}
    run("ratios", "f.csv").refused("season", "--season")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"olefins_vol_pct": -1}, ["olefins_vol_pct", "-1", "from 0 to 100"]),
        ({"rvp_psi": "high"}, ["rvp_psi", "'high'", "from 1 to 25"]),
        ({"rvp_psi": "inf"}, ["rvp_psi", "inf"]),
        ({"ethanol_vol_pct": "nan"}, ["ethanol_vol_pct", "nan"]),
        ({"rvp_psi": None}, ["rvp_psi", "empty"]),
        ({"season": "spring"}, ["season", "summer, winter"]),
        ({"benzene_vol_pct": 30}, ["benzene_vol_pct", "no more than aromatics"]),
        ({"e200_pct": 90}, ["e200_pct", "no more than e300"]),
        ({"e200_pct": 0.48}, ["e200_pct", "not a fraction"]),
        (
            {"aromatics_vol_pct": 0.27, "benzene_vol_pct": 0.01},
            ["aromatics_vol_pct", "not a fraction"],
        ),
        ({"t50_f": 50}, ["t50_f", "from 95"]),
        ({"ethanol_vol_pct": 85}, ["ethanol_vol_pct", "0 to 30"]),
        ({"min_temp_f": 90, "max_temp_f": 70}, ["min_temp_f"]),
        ({"min_temp_f": 70}, ["min_temp_f", "both"]),
        ({"ethanol_share": 0.7, "mtbe_vol_pct": 9, "mtbe_share": 0.7}, ["sum to at most 1"]),
        ({"ethanol_share": 0.7, "mtbe_vol_pct": 9}, ["a share for every oxygenate"]),
        ({"market_share": 0.5}, ["market_share", "sum to 1"]),
        ({"fuel": "good"}, ["'good'", "twice"]),
        ({"benzene_vol_pct": 26}, ["ratios are at most 1"]),
    ],
)
def test_a_bad_fuel_is_refused_with_file_row_column_and_what_is_allowed(run, change, words):
    write("f.csv", FUEL | {"fuel": "good"}, FUEL | change)
    write("out.csv", "earlier")
    run("ratios", "f.csv", "-o", "out.csv").refused("f.csv, row 3", "allowed", *words)
    with open("out.csv") as kept:  # noqa: PTH123
        assert kept.read() == "earlier"


def test_missing_things_are_named(run):
    run("ratios", write("f.csv", without(FUEL, "rvp_psi"))).refused("column rvp_psi: is missing")
    run("ratios", write("f.csv", without(FUEL, "e200_pct"))).refused("e200_pct or t50_f")
    run("ratios", write("f.csv", "")).refused("f.csv", "empty")
    run("ratios", write("f.csv", ",".join(FUEL))).refused("f.csv", "empty")
    run("ratios", "nowhere.csv").refused("nowhere.csv: no such file")
    run("ratios", "atlanta-2008").refused("did you mean atlanta-2007")
    run("ratios", "atlanta-2007", "--fleet").refused("--year")


@pytest.mark.parametrize(
    ("technology", "pollutant"),
    [
        ("tech_4", "benzene"),
        ("tech_5", "mtbe"),
        ("high_emitter", "acrolein"),
        ("hdg_noncat", "butadiene"),
        ("ldg_oxcat", "mtbe"),
        ("hd_diesel", "mtbe"),
        ("refueling", "mtbe"),
    ],
)
def test_explain_ends_in_the_ratio(technology, pollutant):
    fuel = frame(FUEL | {"ethanol_vol_pct": 5.0, "mtbe_vol_pct": 6.0})
    steps = mobiletox.explain(fuel, technology=technology, pollutant=pollutant)
    where = {"process" if technology == "refueling" else "technology": technology}
    assert steps["value"][-1] == pytest.approx(
        one(mobiletox.ratios(fuel), "ratio", pollutant=pollutant, **where)
    )
    assert "effective_rvp_psi" in steps["quantity"]


def test_explain_gives_coefficient_source_and_erratum(run):
    steps = run("explain", "new-york-2003", "--process", "refueling", "--pollutant", "mtbe").table
    oxygen = steps.row(by_predicate=pl.col("erratum") == "epa-mtbe-refueling", named=True)
    assert (oxygen["coefficient"], oxygen["source"]) == (-0.02995, "EPA 2002, Table 2.6")
    run("explain", "atlanta-2007").refused("--season")
    run("explain", "new-york-2003", "--technology", "steam").refused("tech_1")


def test_the_explained_terms_add_up_to_the_rate():
    steps = mobiletox.explain(frame(FUEL)).filter(step="Complex Model: benzene")
    rate = (
        steps["coefficient"][0]
        * (steps["coefficient"] * steps["input"]).drop_nulls().exp().product()
    )
    assert steps["value"][-1] == pytest.approx(rate)
