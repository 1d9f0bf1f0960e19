"""Losses at the pump, and studies whose three runs are computed."""

import polars as pl
import pytest
from samples import FUEL, ROOT, frame, insert, one, without, write

import mobiletox

RECORDED = pl.read_csv(ROOT / "validation" / "cases" / "data" / "recorded_refueling.csv")
PLAIN = without(FUEL, "ethanol_vol_pct")
STEADY = PLAIN | {"rvp_psi": 9.0, "min_temp_f": 80, "max_temp_f": 80}
# At 80 F all day the gap is 0.418 * 80 - 16.6, and the hours' shares of travel sum to 1.0001.
DISPLACED = 1.0001 * (-5.909 - 0.0949 * 16.84 + 0.0884 * 80 + 0.485 * 9)
SPILLED = 1.0001 * 0.31
STAGE_II = ["--stage-ii-start", 2005, "--stage-ii-phase-in", 4, "--stage-ii-efficiency", 0.8]

PROPERTIES = "rvp_psi e200_pct e300_pct aromatics_vol_pct olefins_vol_pct benzene_vol_pct"
# Fairbanks in VCCEP Appendix B: its fuels, its day, and the three runs that it prints.
OLD, NEW = (
    {"fuel": name} | dict(zip(PROPERTIES.split(), values, strict=True))
    for name, values in (
        ("old", (14.3, 47.0, 83.3, 34.9, 1.5, 3.57)),
        ("new", (14.3, 53.9, 82.0, 34.4, 0.9, 3.30)),
    )
)
STUDY = {
    "study": "s",
    "city": "Fairbanks",
    "base_fuel": "old",
    "current_fuel": "new",
    "base_year": 1995,
    "current_year": 2003,
    "min_temp_f": 19,
    "max_temp_f": 29,
    "measured_mean": 2,
}
PRINTED_RUNS = (4.9494, 4.5730, 3.5694)
RUNS = ["run_1_mg_per_mi", "run_2_mg_per_mi", "run_3_mg_per_mi"]


@pytest.fixture
def normalize(run):
    def normalize(study, *fuels):
        return run("normalize-refueling", write("s.csv", study), "--fuels", write("f.csv", *fuels))

    return normalize


def test_a_recorded_run_of_the_program():
    day = {"season": "winter", "min_temp_f": 47, "max_temp_f": 56}
    rates = mobiletox.refueling(frame(PLAIN | day | {"rvp_psi": 10.4}), 2017)
    recorded = RECORDED.filter(calendar_year=2017, dispensed_rvp_psi=10.4, **day)
    paired = recorded.join(rates, ["vehicle_class", "model_year"])
    assert paired.height == recorded.height > 3
    expected = paired["g_per_mi"].to_list()
    assert paired["hydrocarbons_g_per_mi"].to_list() == pytest.approx(expected, rel=2e-4)
    assert set(rates["model_year"]) == set(range(1993, 2018))
    assert rates.height == 14 * 25  # Gasoline classes, but for motorcycles.


def test_stage_ii_phases_in_after_its_start_and_never_cuts_spillage(run):
    options = ["--year", "2005,2007,2012", *STAGE_II, "--stage-ii-heavy-efficiency", 0.6]
    rates = run("refueling", write("f.csv", STEADY), *options).table.filter(model_year=1996)
    for name, mpg, efficiency in (("LDGV", 24.1, 0.8), ("HDGV3", 9.39, 0.6)):
        rows = rates.filter(vehicle_class=name)
        vented = [DISPLACED * (1 - efficiency * part) / mpg for part in (0, 2 / 4, 1)]
        assert rows["displacement_g_per_mi"].to_list() == pytest.approx(vented)
        assert rows["spillage_g_per_mi"].to_list() == pytest.approx([SPILLED / mpg] * 3)


def test_onboard_recovery_and_benzene_in_a_new_car(run):
    cold = STEADY | {"rvp_psi": 8.0, "min_temp_f": 20, "max_temp_f": 20, "season": "winter"}
    rates = run("refueling", write("f.csv", STEADY, cold), "--year", 2007).table
    car = rates.filter(vehicle_class="LDGV", model_year=2007)
    vented = 0.99985 * (1 - 0.98) + 0.00015  # 0.00015 of new cars' canisters are disabled in July.
    grams = (DISPLACED * vented + SPILLED / 2) / 24.1
    assert one(car, "hydrocarbons_g_per_mi", season="summer") == pytest.approx(grams)
    # EPA 2002, Table 2.6, for 1% benzene, no oxygen and a day too cold for weathering.
    ratio = car.filter(season="winter").select(
        pl.col("benzene_mg_per_mi") / "hydrocarbons_g_per_mi"
    )
    assert ratio.item() == pytest.approx(1000 * (1.3972 - 0.081507 * 8) / 100)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--year", 1989], ["1990 to 2050"]),
        (["--year", 2007, *STAGE_II[:2]], ["--stage-ii-phase-in and --stage-ii-efficiency"]),
        (["--year", 2007, *STAGE_II[:5], 80], ["--stage-ii-efficiency", "0 to 1"]),
    ],
)
def test_a_bad_request_is_refused(run, options, words):
    run("refueling", "denver-2007", *options).refused(*words)


def test_the_database_takes_stage_ii(connection):
    insert(connection, "fuel", STEADY)
    program = {"stage_ii_start": 2005, "stage_ii_phase_in": 4, "stage_ii_efficiency": 0.8}
    insert(connection, "stage_ii", program)
    (grams,) = connection.execute("""
        select hydrocarbons_g_per_mi from refueling_rate
        where fuel = 'mine' and vehicle_class = 'LDGV' and model_year = 1996
    """).fetchone()
    assert grams == pytest.approx((DISPLACED * (1 - 0.8 * 2 / 4) + SPILLED) / 24.1)


def test_five_of_the_appendixs_15_runs_agree(connection):
    runs = connection.execute("select city, run, above_printed_pct from computed_refueling_run")
    above = {(city, run): percent for city, run, percent in runs}
    agreeing = {name for name, percent in above.items() if abs(percent) < 0.1}
    assert agreeing == {("Los Angeles", 1), ("Toronto", 1), *(("Fairbanks", n) for n in (1, 2, 3))}
    others = [round(above[name]) for name in above.keys() - agreeing]
    assert (len(others), min(others), max(others)) == (10, 6, 17)


def test_fuels_years_and_temperatures_give_the_printed_runs(normalize):
    row = normalize(STUDY, OLD, NEW).warned("without Stage II")
    assert row.select(RUNS).row(0) == pytest.approx(PRINTED_RUNS, rel=7e-4)
    assert row["normalized_mean"].item() == pytest.approx(2 * 3.5694 / 4.9494, rel=7e-4)


def test_ethanol_would_explain_cincinnatis_printed_runs(normalize):
    """Without it, MOBILE6.2 gives 17% more than the appendix prints."""
    values = (14.9, 53.9, 82.0, 25.6, 9.8, 1.0)
    e10 = NEW | dict(zip(PROPERTIES.split(), values, strict=True)) | {"ethanol_vol_pct": 10}
    study = STUDY | {"base_year": 1990, "min_temp_f": 28, "max_temp_f": 43}
    runs = normalize(study, OLD, e10).table.select(RUNS[1:]).row(0)
    assert runs == pytest.approx((1.5430, 1.1125), rel=0.01)


def test_the_template_runs_on_published_fuels(run):
    assert run("template", "conditions", "-o", "c.xlsx").status == 0
    row = run("normalize-refueling", "c.xlsx").table.row(0, named=True)
    assert row[RUNS[0]] > row[RUNS[1]] > row[RUNS[2]]
    assert row["normalized_mean"] == pytest.approx(1.2 * row[RUNS[2]] / row[RUNS[0]])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"current_fuel": "newer"}, ["current_fuel", "'newer'", "--fuels"]),
        ({"base_year": 1985}, ["base_year", "1990 to 2050"]),
        ({"max_temp_f": None}, ["both min_temp_f and max_temp_f"]),
    ],
)
def test_a_bad_study_is_refused(normalize, change, words):
    normalize(STUDY | change, OLD, NEW).refused("s.csv, row 2", *words)


def test_a_winter_fuel_is_not_compared_with_a_summer_one(normalize):
    """Each would take its season's weather, and the difference would pass for the fuel's."""
    study = without(STUDY, "min_temp_f", "max_temp_f")
    normalize(study, OLD | {"season": "winter"}, NEW | {"season": "summer"}).refused("season")


def test_a_studys_season_serves_fuels_that_have_none(normalize):
    row = normalize(
        STUDY | {"season": "summer", "min_temp_f": 60, "max_temp_f": 80}, OLD, NEW
    ).table
    assert row["fuel_effect_mg_per_mi"].item() < 0


def test_a_fault_in_the_fuels_is_placed_in_their_file(normalize):
    grades = (OLD | {"market_share": share} for share in (0.5, 0.3))
    normalize(STUDY, *grades, NEW | {"market_share": 1}).refused("f.csv", "market_share", "'old'")
