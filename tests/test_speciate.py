from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import FUEL, frame, gspro_rows, one, write

import mobiletox
from mobiletox.database.metadata import shipped_metadata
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


MIX = {"scenario": "e15", "season": "summer"}
TONS = {"county": "01001", "fuel": "a", "vehicle_class": "HDGV", "model_year": 2010}
TONS |= {"process": "running_exhaust", "pollutant": "tog", "emissions": 10}


def published_pct(profile, species_id):
    weights = source("speciate_composition").filter(profile=profile)
    return 100 * one(weights, "weight_pct", species_id=species_id) / weights["weight_pct"].sum()


def test_a_single_profile_meets_epas_gspro_under_any_name_of_its_mechanism():
    rows = mobiletox.speciate(profile="1001, 8750A", mechanism="cb6r3_ae7")
    assert rows.columns[:3] == ["profile", "pollutant", "species"]
    assert rows["profile"].unique(maintain_order=True).to_list() == ["1001", "8750a"]
    row = rows.filter(profile="1001", pollutant="TOG", species="ALDX").row(0)[3:]
    assert row == pytest.approx((1.349593e-4, 58.1, 1.349593e-4), rel=1e-6)


def test_a_mixs_compounds_follow_its_weights():
    rows = mobiletox.speciate(**MIX, compounds=True)
    assert rows.columns[2:] == ["compound", "cas", "weight_pct", "is_voc", "is_hap"]
    toluene = one(rows, "weight_pct", vehicle_class="LDGV", process="exhaust", cas="108-88-3")
    expected = 0.128 * published_pct("8751", 717) + 0.872 * published_pct("8758", 717)
    assert toluene == pytest.approx(expected)


def test_a_mechanisms_profiles_mixed_as_a_file_give_its_mixes():
    codes = source("crc_profile")["profile"].to_list()
    mobiletox.speciate(profile=codes, mechanism="CB05_CF2", output="all.txt")
    text = Path("all.txt").read_text()
    assert text.count("#NHAP NONHAPTOG") == 5
    assert "#NHAP NONHAPTOG BENZENE" in text
    from_file, own = (
        mobiletox.speciate(**MIX, **species).filter(pollutant="TOG")
        for species in ({"gspro": "all.txt"}, {"mechanism": "CB05_CF2"})
    )
    assert_frame_equal(from_file, own, rel_tol=1e-8)


def test_gscnv_has_the_codes_of_gspro_and_epas_factor(run):
    def fields(*options):
        lines = run("speciate", *options).out.splitlines()
        return [line.split() for line in lines if not line.startswith("#")]

    mix = "--scenario", "2005", "--season", "winter", "--mechanism", "CB7_CF2", "--layout"
    assert {row[2] for row in fields(*mix, "gscnv")} == {row[0] for row in fields(*mix, "gspro")}
    assert run("speciate", *mix, "crc").table.width == 8
    voc, nonhap = fields("--profile", "1001", "--layout", "gscnv")
    assert [*voc[:3], *nonhap[:2]] == ["VOC", "TOG", "1001", "NONHAPVOC", "NONHAPTOG"]
    assert float(voc[3]) == pytest.approx(10.74113856)


@pytest.mark.parametrize("parts", [["--compounds"], ["--mechanism", "SAPRC07_CF2"]])
def test_apply_keeps_the_mass_and_counts_rows_without_a_profile(run, parts):
    others = [{"process": "Liquid leak", "emissions": 4}, {"vehicle_class": "HDDV", "emissions": 3}]
    write("i.csv", TONS, *(TONS | change for change in others), TONS | {"pollutant": "nox"})
    ended = run("speciate", "--scenario", "e15", "--season", "summer", "--apply", "i.csv", *parts)
    rows = ended.warned("1 row, such as 'HDDV'", "skipped 1 row", "one measured fuel")
    assert rows["emissions"].sum() == pytest.approx(10 + 4 + 3)
    assert "\n01001," in ended.out
    if parts == ["--compounds"]:
        toluene = one(rows, "emissions", process="running_exhaust", cas="108-88-3")
        assert toluene == pytest.approx(10 * published_pct("8751", 717) / 100)


def test_apply_in_2005_follows_each_rows_fuel():
    fuels = frame(FUEL | {"fuel": "a"}, FUEL | {"fuel": "b", "ethanol_vol_pct": 0})
    inventory = frame(TONS, TONS | {"fuel": "b"})
    rows = mobiletox.speciate(2005, "summer", fuels=fuels, apply=inventory, compounds=True)
    expected = [published_pct(profile, 302) / 10 for profile in ("8751", "8750")]
    assert rows.filter(cas="71-43-2")["emissions"].to_list() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--profile", "8757", "--mechanism", "cb4"], ["CB6R5_AE7", "CRACMMv2.0"]),
        (["--profile", "9", "--compounds"], ["--profile", "8750a"]),
        (["--profile", "8757"], ["--mechanism", "--compounds"]),
        (["--scenario", "e10", "--compounds"], ["--season"]),
        ([*OPTIONS[1:], "--mechanism", "CB7_CF2"], ["--mechanism", "--gspro"]),
        (["--profile", "8757", "--compounds", "--apply", "voc.csv"], ["no TOG"]),
        ([], ["--scenario", "--profile"]),
    ],
)
def test_options_that_cannot_work_get_one_line(run, options, words):
    write("voc.csv", TONS | {"pollutant": "VOC"})
    run("speciate", *options).refused_in_one_line(*words)


@pytest.mark.parametrize("typed", ["Ethanol", "64-17-5"])
def test_the_saved_query_finds_a_compound_by_its_usual_name_or_number(connection, typed):
    sql = shipped_metadata()["databases"]["mobiletox"]["queries"]["compound_by_blend"]["sql"]
    rows = {row[1]: row[2:] for row in connection.execute(sql, {"compound": typed})}
    expected = [published_pct(profile, 442) for profile in ("8757", "8758", "8854")]
    assert rows["newer_exhaust"][1:] == pytest.approx(expected)
