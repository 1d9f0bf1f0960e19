"""Inputs that are well formed, but implausible or at odds with each other."""

from pathlib import Path

import openpyxl
import pytest
from polars.testing import assert_frame_equal
from samples import CAR, DATA, FUEL, TRUCK, without, write
from test_reading_models import DECK, FORMULATION, OUTPUT, SUPPLY
from test_speciate import OPTIONS, profiles

BARE = without(TRUCK, "tog", "voc")
ROW = {"fuel": "01003", "vehicle_class": "LDGV", "model_year": 2010, "process": "running_exhaust"}
ROW |= {"pollutant": "pm", "emissions": 40}


@pytest.fixture
def totals(run):
    return lambda *rows: run("toxics", write("f.csv", FUEL), write("h.csv", *rows), "--by", "fuel")


@pytest.fixture
def applied(run):
    fuels = write("f.csv", FUEL | {"fuel": "01003"})
    options = ["--year", 2020, "--scenario", "e15", "--apply"]
    return lambda *rows: run("adjust", fuels, *options, write("i.csv", *rows))


def test_a_mass_passes_through_and_a_rate_is_converted(totals):
    assert totals(BARE | {"TOG (tons/yr)": 2, "VOC tpy": 1.5}).table.row(0)[2] == 0.021
    rate = totals(BARE | {"TOG (mg/mi)": 2000, "VMT (km)": 1.609344}).warned("mg/mi to g/mi")
    assert rate.row(0)[2:] == pytest.approx((0.021, 21))
    amount = totals(BARE | {"TOG (tons)": 2, "VMT": 2e8}).warned("vmt is a label here")
    assert amount.row(0)[2:] == (0.021,)
    totals(BARE | {"TOG (kg)": 2, "VOC (lb)": 3}).refused_in_one_line("lb", "kg")


def test_tons_beside_vmt_are_refused_unless_they_are_said_to_be_rates(totals):
    totals(CAR | {"tog": 40, "voc": 35, "vmt": 2e8}).refused("read as g/mi", "--g-per-mi")
    stated = without(CAR, "tog", "voc") | {"tog (g/mi)": 40, "voc (g/mi)": 35, "vmt": 1}
    assert totals(stated).err == ""
    totals(stated | {"tog (g/mi)": 120, "voc (g/mi)": 105}).refused_in_one_line("too high")
    assert totals(CAR | {"tog": 12, "voc": 11, "vmt": 2e8}).err == ""


def test_voc_of_0_or_in_another_unit_is_named(totals):
    totals(CAR | {"voc": 0}).refused_in_one_line("voc is 0", "--voc-per-tog")
    totals(CAR, CAR | {"voc": 0}).warned("far below tog", "1 row")
    totals(CAR | {"voc": 0.0015}).refused("far below tog")
    totals(CAR | {"voc": 1500}).refused("voc exceeds tog")


@pytest.mark.parametrize("heading", ["THC", "NMHC (tons)", "nmog_g_per_mi"])
def test_other_measures_of_hydrocarbons_must_be_converted(totals, heading):
    totals(BARE | {heading: 2}).refused_in_one_line(heading, "convert")


def test_moves_source_types_are_not_taken_for_classes_in_silence(totals, run):
    totals(CAR | {"vehicle_class": 21}).refused("21 as HDDV7", "source types")
    totals(CAR | {"vehicle_class": 31}).refused_in_one_line("31", "MOVES source types")
    assert totals(CAR | {"vehicle_class": 1}, CAR | {"vehicle_class": 21}).err == ""
    run(
        "rates", write("v.csv", {"vehicle_class": 21, "model_year": 2010, "sulfur_ppm": 15})
    ).refused("HDDV7")


def test_diesel_pm_in_mg_is_converted_or_refused(run):
    def rates(**cells):
        truck = {"vehicle_class": "HDDV7", "model_year": 1999, "sulfur_ppm": 350}
        return run("rates", write("v.csv", truck | cells))

    stated = rates(**{"Diesel PM (mg/mi)": 180, "Speed (km/h)": 48.28032}).table
    assert_frame_equal(stated, rates(diesel_pm_g_per_mi=0.18, speed_mph=30.0).table)
    rates(diesel_pm_g_per_mi=180).refused_in_one_line("mg/mi")
    rates(diesel_pm_g_per_mi=9).refused("mg/mi")


def test_county_codes_match_with_and_without_leading_zeros(applied, run):
    assert (
        applied(ROW | {"fuel": "1003"}).warned("leading zeros")["factor"][0]
        == applied(ROW).table["factor"][0]
    )
    write("short.csv", FUEL | {"fuel": "1003"})
    assert (
        run("toxics", "short.csv", write("h.csv", TRUCK | {"fuel": "01003"})).table["emissions"][0]
        == 0.021
    )


def test_pm25_takes_the_pm_factor_and_another_year_is_refused(applied):
    fine = applied(ROW | {"pollutant": "PM2.5", "year": 2020}).warned("'PM2.5' is read as pm")
    assert fine["factor"][0] == applied(ROW).table["factor"][0]
    applied(ROW | {"yearID": 2030}).refused_in_one_line("2030", "--year is 2020")


def test_an_ethanol_subtype_needs_its_ethanol_and_bad_shares_name_the_supply(run):
    def ratios(ethanol, supply=SUPPLY):
        formulations = FORMULATION.replace("7.8,30,10,", f"7.8,30,{ethanol},")
        return run("ratios", write("f.csv", formulations), "--supply", write("s.csv", supply))

    ratios("NULL").refused_in_one_line("f.csv, row 3", "ETOHVolume", "E10")
    ratios(0).refused_in_one_line("f.csv, row 3", "found 0", "E10")
    ratios(10, SUPPLY.replace("0.75", "0.5")).refused_in_one_line("s.csv, row 6", "sum to 1")


def test_output_of_another_year_is_not_the_decks(run):
    deck = write("d.in", DECK.replace(": 1996", ": 2020"))
    run("toxics", deck, write("o.tb1", OUTPUT)).refused_in_one_line("1996", "2020")


@pytest.mark.parametrize(
    "line",
    [
        "        EVALUATION MONTH : 7",
        "EVA MON            : 7",
        "\tEVAL MONTH: 7",
        "EVALUATION MONTH 7",
    ],
)
def test_an_indented_or_short_label_is_read(run, line):
    deck = write("d.in", DECK.replace("EVALUATION MONTH   : 1", line))
    assert set(run("ratios", deck).table["season"]) == {"summer", "winter"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("EVALUATION MONTH", "EVALUTION MONTH "),
        ("MIN/MAX TEMP ", "MIN/MAX TEMPS"),
        ("RVP OXY WAIVER", "RVP OXY WAVER "),
    ],
)
def test_a_misspelt_label_is_refused_with_what_it_may_mean(run, old, new):
    run("ratios", write("d.in", DECK.replace(old, new))).refused_in_one_line(
        new.strip(), old.strip()
    )


def test_a_short_label_is_refused_like_its_long_one_and_an_unknown_one_warns(run):
    start, rest = DECK.split("OXYGENATE ", 1)
    text = start + "OXY FUELS          : 0 1 0 0.035 2\n" + rest[rest.index("RVP OXY") :]
    run("ratios", write("d.in", text)).refused("OXYGENATE", "is missing")
    run("ratios", write("d.in", DECK.replace("RVP OXY WAIVER", "ETHANOL_BOOST "))).warned(
        "ETHANOL_BOOST"
    )
    assert run("ratios", DATA / "DENVER.IN").err == ""


def test_nhap_lines_are_copied_and_a_short_profile_is_refused(run):
    write("g.txt", "#NHAP NONHAPTOG BENZENE\n" + profiles())
    ended = run(*OPTIONS, "--layout", "gspro")
    assert "\n#NHAP NONHAPTOG BENZENE\n" in ended.out
    assert "sum to about 1" not in ended.err
    Path("g.txt").write_text(profiles().replace("8770\tTOG, PAR 0.6 14 0.6\n", ""))
    run(*OPTIONS).refused("sum to about 1", "8770 TOG, which sums to 0.4")


def test_distillation_figures_that_disagree_widely_are_pointed_out(run):
    # CRC 2012, section 2.2: T50 of 160 F implies an E200 of 147.91 - 160 / 2.0408 = 69.5.
    run("ratios", write("f.csv", FUEL | {"t50_f": 160})).warned("is 48, but t50_f implies 70")
    run("ratios", write("f.csv", FUEL | {"t90_f": 240})).warned("t90_f implies")
    assert run("ratios", write("f.csv", FUEL | {"t50_f": 215, "t90_f": 330})).err == ""


@pytest.mark.parametrize("year", [2009, 2010])
def test_a_fuel_of_today_without_an_oxygenate_column_is_pointed_out(run, year):
    fuels = write("f.csv", without(FUEL, "ethanol_vol_pct"))
    table = write("h.csv", TRUCK | {"calendar_year": year})
    for ended in (run("toxics", fuels, "--year", year), run("toxics", fuels, table)):
        assert ("no column for an oxygenate" in ended.err) == (year == 2010)


def test_a_workbook_template_explains_its_columns_and_keeps_codes_as_text(run):
    assert run("template", "hydrocarbons", "-o", "h.xlsx").status == 0
    sheet = openpyxl.load_workbook("h.xlsx")["result"]
    notes = {cell.value: cell.comment.text for cell in sheet[1]}
    assert "Unit: year" in notes["model_year"]
    assert sheet.column_dimensions["A"].number_format == sheet["A2"].number_format == "@"
    lists = [each.formula1 for each in sheet.data_validations.dataValidation if each.type == "list"]
    assert [text.split(",")[0] for text in lists] == ['"summer', '"LDGV', '"exhaust']
