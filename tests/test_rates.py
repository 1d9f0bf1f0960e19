import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import frame, one, write

import mobiletox
from mobiletox.model.sources import source

CAR = {"vehicle_class": "LDGV", "model_year": 1995, "sulfur_ppm": 340}
TRUCK = {
    "vehicle_class": "HDDV8b",
    "model_year": 1996,
    "sulfur_ppm": 300,
    "diesel_pm_g_per_mi": 0.2375,
}
PARTS = ["gas_pm", "lead", "sulfate", "organic_carbon", "elemental_carbon"]


@st.composite
def vehicle(draw):
    name, fuel = draw(
        st.sampled_from(source("vehicle_class").select("vehicle_class", "fuel_type").rows())
    )
    row = {
        "vehicle_class": name,
        "model_year": draw(st.integers(1945, 2060)),
        "sulfur_ppm": draw(st.integers(0, 3000)),
        "mpg": draw(st.integers(4, 60)),
        "speed_mph": draw(st.integers(3, 70)),
        "density": 7.11 if fuel == "diesel" else 6.09,
    }
    if fuel == "diesel":
        return row | {"diesel_pm_g_per_mi": draw(st.floats(0.1, 2))}
    return row | {
        "catalyst_removed_share": draw(st.floats(0, 1)),
        "lead_g_per_gal": 0.1,
        "calendar_year": 1990,
    }


vehicles = st.lists(vehicle(), min_size=10, max_size=25).map(
    lambda rows: frame(*rows).with_row_index("n")
)


def wide(rows, size=None):
    return mobiletox.rates(rows, size=size).pivot("pollutant", values="g_per_mi")


@settings(max_examples=6)
@given(vehicles)
def test_sulfur_balances_and_components_sum_to_exhaust_pm(rows):
    rates = wide(rows)
    burned = rows["density"] * 453.6 * rows["sulfur_ppm"] / 1e6 / rows["mpg"]
    emitted = rates["so2"] / 2 + rates["sulfate"] / (3 * 2.2857)
    assert emitted.to_list() == pytest.approx(burned.to_list())
    parts = rates.select(name for name in PARTS if name in rates).sum_horizontal()
    assert rates["exhaust_pm"].to_list() == pytest.approx(parts.to_list())


@settings(max_examples=5)
@given(vehicles, st.lists(st.floats(1, 10) | st.just(30.0), min_size=2, max_size=2).map(sorted))
def test_a_smaller_size_cut_never_gives_more_mass(rows, sizes):
    finer, coarser = (mobiletox.rates(rows, size=size)["g_per_mi"] for size in sizes)
    assert (finer <= coarser + 1e-15).all()


def test_the_diesel_example_with_the_inputs_columns_first(run):
    rates = run("rates", write("v.csv", {"id": "a"} | TRUCK), "--size", 30).table
    assert rates.columns == ["id", *TRUCK, "pollutant", "g_per_mi"]
    assert round(one(rates, "g_per_mi", pollutant="so2"), 3) == 0.301
    assert one(rates, "g_per_mi", pollutant="tire") == pytest.approx(18 * 0.002)


def test_a_diesel_without_a_rate_has_no_carbon_and_says_so(run):
    ended = run("rates", write("v.csv", TRUCK | {"diesel_pm_g_per_mi": None, "model_year": 1995}))
    assert set(ended.table["pollutant"]) == {"sulfate", "brake", "tire", "so2", "nh3", "co2"}
    assert "no diesel_pm_g_per_mi" in ended.err


def test_part5s_rates_come_only_on_request_and_are_labelled(run):
    years = (TRUCK | {"diesel_pm_g_per_mi": None, "model_year": y} for y in (1995, 1996, 2007))
    ended = run("rates", write("v.csv", *years, TRUCK, CAR), "--part5")
    exhaust = ended.warned("1 row take the diesel PM rates of PART5").filter(pollutant="exhaust_pm")
    assert exhaust["diesel_rate_source"].to_list() == [
        "PART5",
        "printed",
        "standard",
        "given",
        None,
    ]


def test_part5s_heavy_rates_are_per_unit_of_work_and_a_column_asks_for_them(run):
    old = {"model_year": 1985, "sulfur_ppm": 500, "use_part5": 1}
    rows = [old | {"vehicle_class": name} for name in ("LDDV", "HDDV8b")]
    rates = run("rates", write("v.csv", *rows, rows[0] | {"use_part5": 0}), "--size", 30).table
    exhaust = rates.filter(pollutant="exhaust_pm")
    assert exhaust["g_per_mi"].to_list() == pytest.approx([0.255, 0.6444 * 3.138])
    assert set(exhaust["diesel_rate_source"]) == {"PART5"}


def test_new_vehicles_emit_their_standard_on_its_fuel():
    new = (
        {"vehicle_class": name, "model_year": 2010, "sulfur_ppm": ppm}
        for name, ppm in (("HDDV8b", 8), ("LDDV", 8), ("HDGV8b", 30))
    )
    limits = [0.0092 * 3.031, 0.0092, 0.0092 * 1.792]  # Heavy duty: g/bhp-hr times bhp-hr/mi.
    assert wide(frame(*new), 30)["exhaust_pm"].to_list() == pytest.approx(limits)


def test_a_catalyst_passes_lead_by_model_year_and_none_is_assumed():
    car = CAR | {"technology": "oxidation", "mpg": 20, "lead_g_per_gal": 0.0002}
    cars = [car | {"model_year": 1980}, car | {"model_year": 1981}, car | {"lead_g_per_gal": None}]
    salt = 0.0002 / 20 * 1.557
    assert wide(frame(*cars), 30)["lead"].to_list() == pytest.approx([0.40 * salt, 0.44 * salt, 0])


def test_the_seven_pahs_that_stand_for_polycyclic_organic_matter():
    compounds = source("epa_surrogate_pah")["compound"]
    assert compounds.n_unique() == 7
    assert {"benzo(a)pyrene", "chrysene", "indeno(1,2,3-cd)pyrene"} <= set(compounds)


def test_zero_emission_vehicles_only_wear_brakes_and_tires():
    for row in (CAR, TRUCK):
        shares = (row | {"zero_emission_share": share} for share in (0.0, 0.25, 1.0))
        rates = wide(frame(*shares))
        for name in ("exhaust_pm", "so2", "nh3", "co2"):
            assert (rates[name] / rates[name][0]).to_list() == pytest.approx([1, 0.75, 0])
        assert rates["tire"].n_unique() == rates["brake"].n_unique() == 1


def test_two_deterioration_rates():
    aged = {
        "deterioration_g_per_mi_per_10k_mi": 0.001,
        "second_deterioration_g_per_mi_per_10k_mi": 0.002,
        "second_deterioration_start_mi": 50_000,
        "odometer_mi": 80_000,
    }
    assert wide(frame(CAR | aged), 30)["gas_pm"].item() == pytest.approx(0.0043 + 0.005 + 0.006)


def test_natural_gas_has_gasoline_carbon_no_sulfur_and_no_co2():
    rates = wide(frame(TRUCK | {"natural_gas_share": 1}), 30)
    assert rates.select("exhaust_pm", "elemental_carbon", "so2").row(0) == pytest.approx(
        (0.054, 0, 0)
    )
    assert "co2" not in rates


def test_idle_is_for_heavy_diesels(run):
    ended = run("rates", write("v.csv", TRUCK | {"model_year": 1987}, CAR), "--idle")
    assert ended.table["g_per_hr"].to_list() == [5.37]
    assert "skipped 1 row" in ended.err


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (CAR | {"mpg": 0}, ["mpg", "above 0"]),
        (TRUCK | {"technology": "three_way"}, ["technology", "diesel"]),
        (TRUCK | {"catalyst_removed_share": 0.1}, ["catalyst_removed_share", "diesel"]),
        (TRUCK | {"diesel_pm_g_per_mi": 0.01}, ["diesel_pm_g_per_mi", "sulfate"]),
        (CAR | {"diesel_pm_g_per_mi": 0.1}, ["gasoline class"]),
        (CAR | {"model_year": 1990, "natural_gas_share": 0.5}, ["natural_gas_share", "1994"]),
        (CAR | {"model_year": 1965, "technology": "oxidation"}, ["technology", "Table 3-1"]),
        (CAR | {"natural_gas_share": 0.6, "zero_emission_share": 0.6}, ["sum to at most 1"]),
    ],
)
def test_a_bad_vehicle_is_refused(run, row, words):
    run("rates", write("v.csv", row)).refused("v.csv, row 2", *words)


@pytest.mark.parametrize("size", [0.5, 11, -1, "nan"])
def test_a_size_outside_the_range_is_refused(run, size):
    run("rates", write("v.csv", CAR), f"--size={size}").refused("--size")


def test_the_published_refueling_factors():
    factors = mobiletox.normalize_refueling().select(pl.col("refueling_factor").round(2))
    assert factors.to_series().to_list() == [4.08, 1.28, 4.13, 5.45, 1.39, 1.39]


def test_a_users_own_refueling_study(run):
    study = {
        "study": "s",
        "city": "c",
        "run_1": 4,
        "run_2": 2.5,
        "run_3": 2,
        "mean": 1,
        "max": 3,
        "lab": "x",
    }
    row = run("normalize-refueling", write("s.csv", study)).table.row(0)
    assert row == ("s", "c", 2, 0.5, 1.5, -1.5, -0.5, -2, 75, 25, "x")
    run("normalize-refueling", write("s.csv", study | {"run_3": 0})).refused("run_3", "above 0")


def test_a_column_without_a_type_passes_through():
    assert set(mobiletox.rates(frame(CAR | {"remark": None}))["remark"]) == {None}
