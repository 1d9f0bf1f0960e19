"""The files of MOVES, MOBILE6 and SMOKE."""

import contextlib

import openpyxl
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from samples import DATA, FUEL, frame, gspro_rows, one, write

import mobiletox
from mobiletox.model.contracts import tables
from mobiletox.pipeline.fuels import read_fuels
from mobiletox.pipeline.job import start_job

DECK = (DATA / "DENVER.IN").read_text()
OUTPUT = (DATA / "DENVER.TB1").read_text()
FORMULATION = """\
fuelFormulationID,fuelSubtypeID,RVP,sulfurLevel,ETOHVolume,MTBEVolume,ETBEVolume,TAMEVolume,\
aromaticContent,olefinContent,benzeneContent,e200,e300,T50,T90,FIPS
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1
1,12,7.8,30,10,NULL,0,0,27,9,1,48,83,0,0,1
1,12,7.8,30,10,NULL,0,0,27,9,1,48,83,0,0,2
2,10,9,30,0,0,0,0,30,9,1,45,82,NA,NA,1
3,20,NA,11,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,1
4,51,7.7,8,74,0,0,0,0,0,0.16,999,999,999,999,1
"""
SUPPLY = """\
countyID,fuelYearID,monthGroupID,fuelFormulationID,marketShare
01001,2022,4,1,1
01001,2022,4,3,1
01001,2022,4,4,1
01001,2022,10,1,0.25
01001,2022,10,2,0.75
0,0,0,0,NA
"""


def fuels(source, supply=None, season=None):
    with start_job("test", {}) as job:
        found = read_fuels(job, source, tables()["fuel"], season, supply)
    found.reading.finish()
    return found.rows


def test_moves_tables_as_files_or_as_sheets(run):
    ended = run("ratios", write("f.csv", FORMULATION), "--supply", write("s.csv", SUPPLY))
    names = ended.table.select("fuel", "season").unique().sort("fuel").rows()
    assert names == [("01001-2022-10", "winter"), ("01001-2022-4", "summer")]
    expected = mobiletox.ratios(frame(FUEL))["ratio"].to_list()
    assert ended.table.filter(season="summer")["ratio"].to_list() == pytest.approx(expected)
    assert "2 rows of fuels other than gasoline" in ended.err
    book = openpyxl.Workbook()
    for title, text in {"FuelSupply": SUPPLY, "FuelFormulation": FORMULATION}.items():
        sheet = book.create_sheet(title)
        for line in text.splitlines():
            sheet.append(line.split(","))
    book.save("moves.xlsx")
    assert_frame_equal(run("ratios", "moves.xlsx").table, ended.table)


def test_moves_faults_are_named(run):
    write("f.csv", FORMULATION)
    assert fuels("f.csv", season="summer")["fuel"].to_list() == ["1", "2"]
    run("ratios", "f.csv").refused("--season")
    run("ratios", write("s.csv", SUPPLY)).refused("--supply")
    missing = write("s.csv", SUPPLY + "01001,2022,5,8124,0.5\n01001,2022,5,20043,0.5\n")
    run("ratios", "f.csv", "--supply", missing).refused("row 8", "8124", "20043")
    short = write("s.csv", SUPPLY.replace("0.75", "0.5"))
    run("ratios", "f.csv", "--supply", short).refused("01001-2022-10", "sum to 1")
    run("ratios", write("f.csv", FUEL), "--supply", short).refused("FuelFormulation")


def test_validate_names_only_the_headings_that_moves_tables_have():
    said = mobiletox.validate(write("f.csv", FORMULATION), supply=write("s.csv", SUPPLY))
    headings = {detail.split("'")[1] for detail in said.filter(topic="column")["detail"]}
    assert headings == {
        name for text in (FORMULATION, SUPPLY) for name in text.split()[0].split(",")
    }
    assert {"'FIPS' is unused", "1 formulation that the supply does not name"} <= set(
        said["detail"]
    )


def test_validate_lists_a_decks_scenarios_and_the_commands_that_it_skipped(run):
    ended = run("validate", write("d.in", DECK.replace("MIN/MAX TEMP ", "ALTITUDE     ")))
    assert "ALTITUDE" in one(ended.table, "detail", topic="skipped")
    assert "Denver winter 1996, VOC" in one(ended.table, "detail", topic="scenarios")
    assert "column" not in ended.table["topic"]
    assert "without temperatures gets no weathering" in ended.err


def test_a_deck_gives_one_fuel_a_scenario():
    rows = fuels(DATA / "DENVER.IN")
    assert rows["fuel"].to_list() == ["Denver winter 1996, TOG", "Denver winter 1996, VOC"]
    columns = ["season", "rvp_psi", "ethanol_vol_pct", "ethanol_share", "min_temp_f", "rvp_waiver"]
    assert rows.select(columns).rows() == [("winter", 13.6, 10, 0.75, 18, 1)] * 2


def test_short_labels_hourly_temperatures_repeated_titles_and_the_end_of_a_run():
    hours = " ".join(map(str, range(20, 32))) + "\n" + " " * 21 + " ".join(map(str, range(32, 44)))
    text = (
        DECK.replace("MIN/MAX TEMP       : 18. 45.", f"HOU TEMP           : {hours}")
        .replace("EVALUATION MONTH   : 1", "eval mon           : 7\nVMT FRACTIONS      :\n0.4 0.6")
        .replace(
            "min/max temp       : 18. 45.", "no w rvp           :\nmin/max temp       : 18. 45."
        )
        .replace("1996, VOC", "1996, TOG")
    )
    rows = fuels(write("d.in", text))
    assert rows.select("season", "min_temp_f", "max_temp_f").rows() == [
        ("summer", 20, 43),
        ("winter", None, None),
    ]
    assert rows["fuel"][1] == "Denver winter 1996, TOG (run 2, scenario 1)"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("GAS BENZENE%       : 0.94\n", "", ["row 15", "GAS BENZENE%", "is missing"]),
        ("fuel rvp           : 13.6\n", "", ["FUEL RVP", "is missing"]),
        ("FUEL RVP           : 13.6", "FUEL RVP           : 13,6", ["row 13", "'13,6'"]),
        ("GAS OLEFIN%        : 9.2", "GAS OLEFIN%        : -9", ["row 19", "olefins_vol_pct"]),
        ("                   : TAME  0.0 0.00\n", "", ["OXYGENATE", "four lines"]),
        ("EVALUATION MONTH   : 1", "EVALUATION MONTH   : 4", ["7 (summer)"]),
    ],
)
def test_a_bad_deck_is_refused_at_its_line(run, old, new, words):
    run("ratios", write("d.in", DECK.replace(old, new))).refused("d.in", *words)


def test_deck_and_database_output_reproduce_the_programs_own_toxics():
    ours = mobiletox.toxics(DATA / "DENVER.IN", DATA / "DENVER.TB1")
    names = dict(
        enumerate(["benzene", "mtbe", "butadiene", "formaldehyde", "acetaldehyde", "acrolein"], 16)
    )
    processes = (
        "running_exhaust start_exhaust hot_soak diurnal resting_loss running_loss - refueling"
    )
    recorded = pl.read_csv(OUTPUT.replace(" ", "").encode(), separator="\t")
    expected = (
        recorded.filter(pl.col("RUN") == 1, pl.col("POL").is_in(list(names)))
        .group_by("VTYPE", "MYR", "ETYPE", "POL")
        .agg(rate=(pl.col("GM_MILE") * pl.col("FACVMT")).sum())
        .filter(pl.col("rate") > 0.001)
    )
    assert expected.height > 30
    for number, year, process, pollutant, rate in expected.rows():
        where = {"vehicle_class": {1: "LDGV", 23: "HDDV8b"}[number], "model_year": year}
        where |= {"process": processes.split()[process - 1], "pollutant": names[pollutant]}
        assert one(ours, "emissions", **where) == pytest.approx(rate, rel=0.002)
    miles = ours.filter(vehicle_class="LDGV", model_year=1986)["vmt"]
    assert miles[0] == pytest.approx(25.5895 * 0.0612 * 119.6494)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        (OUTPUT.replace("GM_DAY", "HOUR"), "hourly"),
        (OUTPUT.replace("ETYPE", "CAL_YEAR"), "aggregated"),
        (OUTPUT.split("\n", 1)[1], "WITH FIELDNAMES"),
    ],
    ids=["hourly", "aggregated", "headerless"],
)
def test_other_forms_of_output_are_refused_by_name(run, text, word):
    run("toxics", DATA / "DENVER.IN", write("o.tb1", text)).refused(word)


def test_output_needs_its_deck_and_runs_that_match(run):
    run("toxics", "denver-1996", DATA / "DENVER.TB1").refused("deck")
    other = write("d.in", DECK.replace("fuel rvp           : 13.6", "fuel rvp           : 12"))
    run("toxics", other, DATA / "DENVER.TB1").refused("--voc-per-tog")


def damaged(text):
    """The text with a few stretches replaced by other pieces of it, or by noise."""
    pieces = st.sampled_from(text.split()) | st.text(" \t\n,;:!#*\"'-.09eE\0é", max_size=6)
    edits = st.lists(st.tuples(st.integers(0, len(text)), st.integers(0, 30), pieces), max_size=4)

    def apply(listed):
        result = text
        for start, length, piece in listed:
            result = result[:start] + piece + result[start + length :]
        return result

    return edits.map(apply)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        (DECK, fuels),
        ((DATA / "HAPS.CSV").read_text(), lambda path: mobiletox.validate(path, kind="haps")),
        (
            '# x\n8750a TOG PAR 0.6 14 0.6\n"0000";TOG;CH4;0.4;16;0.4 ! y\n',
            gspro_rows,
        ),
    ],
    ids=["deck", "haps", "gspro"],
)
@settings(max_examples=80)
@given(data=st.data())
def test_a_parser_ends_in_a_result_or_a_clear_error(text, read, data):
    write("damaged.txt", data.draw(damaged(text)))
    with contextlib.suppress(mobiletox.InputError):
        assert read("damaged.txt").height > 0
