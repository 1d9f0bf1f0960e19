import shutil
from pathlib import Path

import polars as pl
import pytest
from samples import CAR, FUEL, own_data, replace_in, run_on_own_data, write

import mobiletox
from mobiletox.suite.cases import cases


@pytest.mark.parametrize("name", cases())
def test_reference_case_passes_on_its_engines(name, built_table):
    outcomes = built_table("validation_result").filter(check_name=name)
    assert outcomes.height > 0
    assert outcomes.filter(verdict="fail").to_dicts() == []
    assert set(outcomes["engines"]) == {
        ", ".join(cases()[name].get("engines", ["sqlite", "duckdb"]))
    }


@pytest.mark.usefixtures("quick_build")
def test_validate_prints_source_expected_computed_and_verdict(run):
    printed = run("validate").table
    assert set(printed["verdict"]) == {"pass"}
    benzene = printed.row(
        by_predicate=pl.col("subject") == "Atlanta fleet benzene, mg/mi", named=True
    )
    assert "MOBILE6.2" in benzene["source"]
    assert (benzene["expected"][:6], benzene["computed"][:6]) == ("31.148", "31.148")


@pytest.mark.slow
def test_changing_a_coefficient_fails_the_suite_and_keeps_the_old_database(database):
    data = own_data()
    replace_in(data / "sources/mobile6/mobile6_complex_coefficient.csv", "0.222318", "0.222418")
    for path in (data / "validation/cases").glob("*.yml"):
        if path.stem != "toxics":  # One file of cases shows it, in a fraction of the time.
            path.unlink()
    shutil.copy(database, "mobiletox.db")
    ended = run_on_own_data("build")
    assert ended.returncode == 1
    assert "\n  recorded_ratios, " in ended.stderr
    assert "source_table, mobile6_complex_coefficient" in ended.stderr
    assert Path("mobiletox.db").read_bytes() == database.read_bytes()
    assert sorted(path.name for path in Path().iterdir()) == ["data", "mobiletox.db"]


def test_validate_file_says_how_it_was_understood_and_lists_every_problem(run):
    Path("f.csv").write_bytes(
        (
            "Año 2007\r\n\r\nArea;Season;RVP, psi;Aromatics %;Olefins %;Benzene %;E200;E300\r\n"
            "a;summer;7,8;27;9;1;48;83\r\nb;summer;x;27;9;1;48;83\r\n\r\n"
            "c;spring;7,8;27;9;-1;48;83\r\na;summer;7,8;27;9;1;48;83\r\n"
            "d;summer;7;27;9;1;48\r\n"
        ).encode("cp1252")
    )
    ended = run("validate", "f.csv")
    assert ended.status == 2
    for fact in ("cp1252", "semicolon", "'RVP, psi' is rvp_psi", "2 rows above", "1 blank row"):
        assert fact in ended.out
    places = [
        line.split(":")[0].split(", ")[1] for line in ended.err.removeprefix("error: ").splitlines()
    ]
    assert places == ["row 5", "row 7", "row 7", "row 8", "row 9"]


@pytest.mark.parametrize(
    "kind", ["fuels", "hydrocarbons", "vehicles", "studies", "haps", "inventory", "gspro"]
)
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_each_template_is_recognized_and_valid(run, kind, suffix):
    assert run("template", kind, "-o", f"t{suffix}").status == 0
    facts = dict(run("validate", f"t{suffix}").table.select("topic", "detail").rows())
    assert (facts["read as"], facts["verdict"]) == (kind, "no problems")


def test_validate_finds_hydrocarbons_with_neither_basis(run):
    write("h.csv", CAR | {"voc": None}, CAR | {"tog": None, "voc": None})
    ended = run("validate", "h.csv")
    assert (ended.status, ended.err.count("\n")) == (2, 1)
    assert "row 3, column tog" in ended.err


def test_a_title_like_a_decks_label_leaves_a_table_a_table():
    table = Path(write("f.csv", FUEL)).read_text()
    assert mobiletox.ratios(write("f.csv", f"Run data for 2007\n{table}")).height == 106
