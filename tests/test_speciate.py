import polars as pl
import pytest
from samples import FUEL, frame, gspro_rows, one, write

import mobiletox
from mobiletox.model.checking import pandera_schema
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source

OPTIONS = ["speciate", "--scenario", "e15", "--season", "summer", "--gspro", "g.txt"]


def profiles(*leaving_out):
    """Invented: each is 0.4 methane and 0.6 of a species whose molar mass varies."""
    lines = ["  # invented profiles"]
    for profile in source("crc_profile")["profile"]:
        divisor = {"8751": 10, "8758": 20}.get(profile, 14)
        if profile not in leaving_out:
            lines += [
                f'"{profile}";TOG;CH4;0.4;16;0.4 ! methane',
                f"{profile}\tTOG, PAR 0.6 {divisor} 0.6",
            ]
    return "\n".join(lines) + "\n"


def test_e15_weights_follow_table_4_2_and_the_midway_choice():
    weights = mobiletox.speciate(scenario="e15", season="summer")
    assert weights.columns == ["vehicle_class", "process", "profile", "weight"]
    cars = weights.filter(vehicle_class="LDGV", process="exhaust").select("profile", "weight")
    assert dict(cars.rows()) == pytest.approx({"8751": 0.128, "8758": 0.872})
    assert weights.filter(vehicle_class="HDGV", process="exhaust").row(0)[2:] == ("8751", 1)
    leak = one(weights, "weight", vehicle_class="LDGV", process="liquid_leak", profile="5494")
    assert leak == pytest.approx(0.747 / 2)


def test_2005_follows_each_fuels_ethanol_share():
    weights = mobiletox.speciate(2005, "summer", fuels=frame(FUEL | {"ethanol_share": 0.25}))
    cars = weights.filter(vehicle_class="LDGV", process="exhaust").select("profile", "weight")
    assert dict(cars.rows()) == pytest.approx(
        {"8750": 0.6, "8751": 0.2, "8756": 0.15, "8757": 0.05}
    )


def test_mixing_conserves_mass_and_moles():
    mixed = mobiletox.speciate(scenario="e15", season="summer", gspro=write("g.txt", profiles()))
    pandera_schema(tables()["split_factors_result"]).validate(mixed)
    sums = mixed.group_by("vehicle_class", "process").agg(pl.col("mass_fraction").sum())
    assert sums["mass_fraction"].to_list() == pytest.approx([1] * 30)
    row = mixed.filter(vehicle_class="LDGV", process="exhaust", species="PAR")
    moles = (row["split_factor"] / row["divisor"]).item()
    assert moles == pytest.approx(0.128 * 0.6 / 10 + 0.872 * 0.6 / 20)


@pytest.mark.parametrize("scenario", ["e20", "2005"])
def test_a_written_gspro_file_reads_back_the_same(scenario):
    options = {"scenario": scenario, "season": "winter", "gspro": write("g.txt", profiles())}
    mixed = mobiletox.speciate(**options)
    mobiletox.speciate(**options, output="mixed.txt")
    back = gspro_rows("mixed.txt")
    assert back["profile"].n_unique() == mixed.height / 2
    assert back["species"].to_list() == mixed["species"].to_list()
    for column in ("split_factor", "divisor", "mass_fraction"):
        assert back[column].to_list() == pytest.approx(mixed[column].to_list(), rel=1e-9)


def test_the_reports_eight_field_records(run):
    write("g.txt", profiles())
    records = run(*OPTIONS, "--layout", "crc").table
    assert records.width == 8
    assert records.row(0)[:5] == (-9, "LDGV", "EXHAUST", "TOG", "CH4")
    assert "HDGT" in records["vehicle_class"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (profiles("8758"), ["profile 8758 is missing"]),
        (profiles() + "8751 TOG CH4 0.1 16 0.1\n", ["row 40", "8751", "repeated"]),
        (profiles() + "8751 TOG X 0.1 0 0.1\n", ["row 40", "divisor", "above 0"]),
        (profiles() + "8751 TOG X 0.1\n", ["row 40", "six fields"]),
        (profiles() + "12345678901 TOG X 1 1 1\n", ["row 40", "10 characters"]),
        ("", ["empty"]),
    ],
)
def test_a_bad_gspro_file_is_refused(run, text, words):
    write("g.txt", text)
    run(*OPTIONS).refused("g.txt", *words)
