"""Tables as a hurried analyst saves them: read rightly, refused, or warned of by name."""

import bz2
import gzip
import json
import os
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import xlsxwriter
import xlwt
from polars.testing import assert_frame_equal
from samples import CAR, COMMAND, FUEL, TRUCK, frame, one, without, write

import mobiletox
from mobiletox.tables import files

WARM = FUEL | {"min_temp_f": 68.0, "max_temp_f": 95.0, "t50_f": 212.0}
NO_ETHANOL = without(FUEL, "ethanol_vol_pct")
HEADER = "Fuel,Season,RVP,Aromatics,Olefins,Benzene,E200,E300,Ethanol\n"


def assert_same_ratios(ended, *rows):
    assert_frame_equal(
        ended.table, mobiletox.ratios(frame(*rows)), check_dtypes=False, rel_tol=1e-9
    )


@pytest.mark.parametrize(
    ("column", "heading", "value"),
    [
        ("rvp_psi", "RVP (kPa)", 7.8 * 6.894757293168),
        ("min_temp_f", "Min temp, °C", 20),
        ("max_temp_f", "max_temp_c", 35),
        ("t50_f", "T50 (°C)", 100),
        ("ethanol_vol_pct", "Ethanol (wt% oxygen)", 3.488),
        ("benzene_vol_pct", "Benzene (fraction)", 0.01),
    ],
)
def test_a_unit_in_a_heading_is_converted_aloud(run, column, heading, value):
    ended = run("ratios", write("f.csv", without(WARM, column) | {heading: value}))
    assert_same_ratios(ended, WARM)
    ended.warned("is converted from")


@pytest.mark.parametrize("above", [True, False])
def test_a_row_of_units_is_read(run, above):
    def table(units):
        data = f"mine,summer,{7.8 * 6.894757293168},27,9,1,48,83,3.488\n"
        return write("f.csv", (units + HEADER if above else HEADER + units) + data)

    units = ",,kPa,vol%,(vol%),vol%,%,%,wt% oxygen\n"
    assert_same_ratios(run("ratios", table(units)), FUEL)
    wrong = run("ratios", table(units.replace("vol%,%", "wt%,%")))
    wrong.refused_in_one_line("'Benzene'", "'wt%'", "converted to vol%")


@pytest.mark.parametrize("heading", ["Benzene wt%", "Benzene (mass %)", "benzene_ppm"])
def test_a_unit_without_an_exact_conversion_is_refused_and_never_just_renamed(run, heading):
    ended = run("ratios", write("f.csv", without(FUEL, "benzene_vol_pct") | {heading: 1}))
    ended.refused_in_one_line("convert the values to vol%")
    assert "rename" not in ended.err


@pytest.mark.parametrize(
    "columns",
    [
        {"Oxygen (wt%)": 3.5},
        {"O2 wt%": 3.5, "mtbe_vol_pct": 0},
        {"oxygen_wt_pct": 3.5, "mtbe_vol_pct": 1},
        {"Oxygenate": "ethanol"},
        {"Oxygenates vol%": 10},
        {"Alcohol %": 10},
        {"Blend": "E10"},
        {"Oxygenate": "methanol", "Oxygen wt%": 3.5},
    ],
    ids=str,
)
def test_oxygen_that_is_not_understood_never_gives_a_fuel_without_it(run, columns):
    run("ratios", write("f.csv", NO_ETHANOL | columns)).refused("tells of an oxygenate")


@pytest.mark.parametrize("amount", [{"Oxygen (wt%)": 3.488}, {"Oxygenate vol%": 10}])
def test_an_oxygenate_named_in_a_cell_is_read(run, amount):
    plain = NO_ETHANOL | {"fuel": "plain"}
    rows = NO_ETHANOL | {"Oxygenate": "EtOH"} | amount, plain | {"Oxygenate": "none"}
    assert_same_ratios(run("ratios", write("f.csv", *rows)), FUEL, plain)


def test_oxygen_beside_its_oxygenate_is_only_unused(run):
    assert_same_ratios(run("ratios", write("f.csv", FUEL | {"Oxygen wt%": 3.5})), FUEL)


@pytest.mark.parametrize("cell", ["<0.1", "< 0.2", "ND", "n.d.", "BDL"])
def test_an_oxygenate_under_the_detection_limit_is_none(run, cell):
    ended = run("ratios", write("f.csv", FUEL | {"mtbe_vol_pct": cell}))
    assert_same_ratios(ended, FUEL)
    ended.warned("detection limit in 1 row")
    run("ratios", write("f.csv", FUEL | {"mtbe_vol_pct": "<15"})).refused("'<15'")
    run("ratios", write("f.csv", FUEL | {"benzene_vol_pct": cell})).refused("benzene")


def test_a_distillation_figure_of_0_beside_its_twin_is_missing(run):
    twin = without(WARM, "e200_pct")
    assert_same_ratios(run("ratios", write("f.csv", twin | {"e200_pct": 0})), twin)
    assert_same_ratios(run("ratios", write("f.csv", FUEL | {"t90_f": 0})), FUEL)
    run("ratios", write("f.csv", FUEL | {"e200_pct": 0})).refused("e200_pct")


@pytest.mark.parametrize(
    "change",
    [
        {"benzene_vol_pct": 0.008},
        {"olefins_vol_pct": 0.09},
        {"ethanol_vol_pct": 0.1},
        {"mtbe_vol_pct": 0.11, "ethanol_vol_pct": 0},
        {"sulfur_ppm": 0.003},
        {"t50_f": 100},
        {"max_temp_f": 33, "min_temp_f": 20},
    ],
    ids=str,
)
def test_a_property_in_a_likelier_unit_is_refused(run, change):
    ended = run("ratios", write("f.csv", FUEL | {"fuel": "good"}, FUEL | change))
    ended.refused_in_one_line(f"row 3, column {next(iter(change))}", "is likelier")
    assert run("ratios", write("f.csv", WARM)).err == ""


def test_a_trace_is_read_with_its_sign_or_where_the_report_prints_it(run):
    assert run("ratios", write("f.csv", FUEL | {"benzene_vol_pct": "0.05%"})).err == ""
    assert (
        run("compare", "id-mt-wy-1990", "--year", 1990, "--cap", "benzene_vol_pct=0.05%").status
        == 0
    )
    run("compare", "denver-2007", "--year", 2007, "--set", "ethanol_vol_pct=0.15").refused(
        "for E10"
    )


def test_a_transposed_sheet_and_a_total_row_get_one_line(run):
    write("t.csv", "".join(f"{name},{value}\n" for name, value in FUEL.items()))
    run("ratios", "t.csv").refused_in_one_line("transpose")
    write("h.csv", CAR, {"fuel": "Total", "tog": 2, "voc": 1.5})
    run("toxics", write("f.csv", FUEL), "h.csv").refused_in_one_line("row 3", "total row")
    write("h.csv", CAR | {"county": "a"}, CAR | {"county": "Total"})
    run("toxics", "f.csv", "h.csv").warned("'Total'", "the sum of other rows")


def test_a_merged_cell_holds_for_each_of_its_rows(run):
    rows = [
        ["Survey"],
        list(FUEL),
        list(FUEL.values()),
        [None, "winter", *list(FUEL.values())[2:-1]],
    ]
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in ("A1:I1", "A3:A4", "I3:I4"):
        book.active.merge_cells(cells)
    book.save("f.xlsx")
    old = xlwt.Workbook()
    sheet = old.add_sheet("s", cell_overwrite_ok=True)
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    sheet.merge(2, 3, 0, 0)
    sheet.merge(2, 3, 8, 8)
    old.save("f.xls")
    for name in ("f.xlsx", "f.xls"):
        assert_same_ratios(run("ratios", name), FUEL, FUEL | {"season": "winter"})


def test_a_formula_stored_as_0_is_refused_and_one_with_its_result_is_read(run):
    for result in (0, 10):
        with xlsxwriter.Workbook("f.xlsx") as book:
            book.add_worksheet().write_formula("A1", "=1+1")
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, FUEL)
            sheet.write_row(1, 0, FUEL.values())
            sheet.write_formula("I2", "=5+5", None, result)
        if result:
            assert_same_ratios(run("ratios", "f.xlsx"), FUEL)
        else:
            run("ratios", "f.xlsx").refused_in_one_line("row 2, column I", "never calculated")


@pytest.mark.parametrize("column", ["county", "fuel"])
def test_an_error_cell_is_refused_in_any_column(run, column):
    book = openpyxl.Workbook()
    for row in (CAR | {column: ""}, (CAR | {column: "#N/A"}).values()):
        book.active.append(list(row))
    book.save("h.xlsx")
    for name in ("h.xlsx", write("h.csv", CAR | {column: "#REF!"})):
        run("toxics", write("f.csv", FUEL), name).refused("row 2", column, "spreadsheet's error")


def test_archives_are_read_within_the_limits(run, monkeypatch):
    text = Path(write("f.csv", FUEL)).read_bytes()
    Path("f.gz").write_bytes(gzip.compress(text))
    Path("f.bz2").write_bytes(bz2.compress(text))
    with zipfile.ZipFile("f.zip", "w") as archive:
        archive.writestr("data/f.csv", text)
        archive.writestr("__MACOSX/._f.csv", b"\0")
    for name in ("f.gz", "f.bz2", "f.zip"):
        assert_same_ratios(run("ratios", name), FUEL)
    with zipfile.ZipFile("f.zip", "a") as archive:
        archive.writestr("notes.txt", "x")
    run("ratios", "f.zip").refused("f.zip#data/f.csv")
    assert_same_ratios(run("ratios", "f.zip#data/f.csv"), FUEL)
    Path("cut.gz").write_bytes(gzip.compress(text)[:-9])
    run("ratios", "cut.gz").refused("cut.gz", "cannot be unpacked")
    Path("long.gz").write_bytes(gzip.compress(b"x" * 3_000_000))
    run("ratios", "long.gz").refused("long.gz", "1,000,000 characters")
    monkeypatch.setattr(files, "SMALL_BYTES", 1000)
    run("ratios", "long.gz").refused("unpacks to", "200 times")


@pytest.mark.skipif(os.name != "posix", reason="needs named pipes")
@pytest.mark.parametrize("name", ["-", "/dev/stdin"])
def test_standard_input_and_pipes_are_read(name):
    packed = gzip.compress(Path(write("h.csv", TRUCK)).read_bytes())
    command = [*COMMAND, "toxics", write("f.csv", FUEL), name, "--by", "fuel"]
    assert b"mine,benzene,0.021" in subprocess.check_output(command, input=packed)


def test_pandas_keeps_its_index_and_its_own_types():
    rows = pd.DataFrame([TRUCK | {"county": "01003"}]).set_index("county")
    rows["band"] = pd.cut(rows.model_year, [1990, 2010])
    rows["month"] = pd.Period("2007-07")
    rows["process"] = rows.process.astype("category")
    rows["calendar_year"] = pd.Period("2007", "Y")
    result = mobiletox.toxics(pd.DataFrame([FUEL]).iloc[0], rows)
    kept = result.select("county", "band", "month", "emissions").row(0)
    assert kept == ("01003", "(1990, 2010]", "2007-07", 0.021)


def test_a_delta_table_counts_once_and_a_default_partition_is_empty(run):
    def commit(number, *actions):
        lines = (json.dumps({kind: {"path": path}}) for kind, path in actions)
        Path(f"t/_delta_log/{number:020}.json").write_text("\n".join(lines))

    part = "county=__HIVE_DEFAULT_PARTITION__"
    for folder in ("_delta_log", part):
        Path("t", folder).mkdir(parents=True)
    for name in "ab":
        frame(TRUCK).write_parquet(f"t/{part}/{name}.parquet")
    commit(0, ("add", f"{part}/a.parquet"))
    commit(1, ("remove", f"{part}/a.parquet"), ("add", f"{part}/b.parquet"))
    assert mobiletox.toxics(frame(FUEL), "t", by="county").row(0) == (None, "benzene", 0.021)
    Path(f"t/_delta_log/{0:020}.json").unlink()
    run("toxics", write("f.csv", FUEL), "t").refused_in_one_line("Delta table")


def test_a_long_code_keeps_its_digits_in_a_workbook():
    code = 123456789012345678
    mobiletox.toxics(frame(FUEL), frame(TRUCK | {"link": code}), by="link", output="o.xlsx")
    assert openpyxl.load_workbook("o.xlsx")["result"]["A2"].value == str(code)


def test_a_repeated_option_is_combined_or_refused(run, capsys):
    inputs = write("f.csv", FUEL), write("h.csv", TRUCK)
    totals = run("toxics", *inputs, "--by", "fuel", "--by", "process").table
    assert totals.columns[:2] == ["fuel", "process"]
    assert one(totals, "emissions", pollutant="benzene") == 0.021
    with pytest.raises(SystemExit):
        run("toxics", *inputs, "--season", "summer", "--season", "winter")
    assert "--season is given twice" in capsys.readouterr().err
