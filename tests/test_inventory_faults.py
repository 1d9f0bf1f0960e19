"""Nothing in an inventory is counted twice, dropped or assumed without a word."""

import sqlite3
from contextlib import closing

import openpyxl
import pytest
from samples import FUEL, OLD_DIESEL, TRUCK, one, without, write

from mobiletox.commands.toxics import selecting
from mobiletox.commands.toxics.inventory_loading import load_inventory
from mobiletox.formats.ff10 import FIELDS
from mobiletox.model.contracts import Table
from mobiletox.pipeline.job import Selection

# A heavy diesel's running exhaust.
MOVES = {"yearID": 2020, "monthID": 7, "countyID": 1001, "pollutantID": 87, "processID": 1}
MOVES |= {"sourceTypeID": 62, "regClassID": 47, "fuelTypeID": 2, "modelYearID": 2000}
MOVES |= {"emissionQuant": 100}
CAR = MOVES | {"sourceTypeID": 21, "regClassID": 20, "fuelTypeID": 1}
NEI = {"fips code": "01001", "scc": "2201210080", "pollutant code": "VOC"}
NEI |= {"total emissions": 10, "emissions uom": "TON"}
FORMULATION = {"fuelFormulationID": 1, "fuelSubtypeID": 10, "RVP": 8, "sulfurLevel": 10}
FORMULATION |= {"ETOHVolume": 0, "MTBEVolume": 0, "ETBEVolume": 0, "TAMEVolume": 0}
FORMULATION |= {
    "aromaticContent": 28,
    "olefinContent": 8,
    "benzeneContent": 1,
    "e200": 45,
    "e300": 83,
}
E10 = FORMULATION | {"fuelFormulationID": 2, "fuelSubtypeID": 12, "ETOHVolume": 10}
SUPPLY = {"fuelRegionID": 700, "fuelYearID": 2020, "monthGroupID": 7, "fuelFormulationID": 1}
SUPPLY |= {"marketShare": 1}


@pytest.fixture
def toxics(run):
    fuels = write("f.csv", FUEL, FUEL | {"season": "winter"})
    return lambda *arguments: run("toxics", fuels, *arguments)


@pytest.fixture
def read(toxics, monkeypatch):
    """As toxics, but it skips the model: it ends once the inventory is read and checked."""

    def only_load(*arguments):
        load_inventory(*arguments)
        return Selection(
            "select row_id from inventory_source", Table("read", {"columns": "row_id"})
        )

    monkeypatch.setattr(selecting, "select_from_inventory", only_load)
    return toxics


def benzene(ended):
    return ended.table.filter(pollutant="benzene")["emissions"].sum()


def ff10(*lines, **fields):
    record = {"country_cd": "US", "region_cd": "01001", "scc": "2201210080", "poll": "VOC"}
    record = ",".join(str((record | {"ann_value": 12} | fields).get(name, "")) for name in FIELDS)
    header = ["#FORMAT=FF10_ONROAD", "#COUNTRY US", "#YEAR 2020"]
    return write("ff10.csv", "\n".join([*header, record, *lines, ""]))


def with_run(rows, period="Month", unit="kg", name="run.db"):
    with closing(sqlite3.connect(name)) as connection, connection:
        connection.execute(f"create table movesoutput (MOVESRunID, {', '.join(rows[0])})")
        marks = ", ".join("?" * len(rows[0]))
        connection.executemany(
            f"insert into movesoutput values (1, {marks})", [list(r.values()) for r in rows]
        )
        connection.execute("create table movesrun (MOVESRunID, outputTimePeriod, massUnits)")
        connection.execute(
            "insert into movesrun values (1, ?, ?), (2, 'Year', 'g')", [period, unit]
        )
        connection.execute("create table movesactivityoutput (activity)")
    return name


# The file says something.


def test_filled_columns_that_are_not_used_are_named_and_empty_ones_are_not(read):
    ended = read(write("m.csv", MOVES | {"processName": "Leaks", "emissionQuantMean": "NULL"}))
    ended.warned("skipped the columns 'processName'\n")
    read(ff10("#UNITS kg", "#DESC ours", ann_pct_red=50)).warned(
        "skipped the columns 'ann_pct_red'; the header lines '#UNITS kg'\n"
    )
    assert "skipped" not in read(ff10()).err


@pytest.mark.parametrize("quote", ["", '"'])
def test_a_long_ff10_file_names_an_unused_field_that_one_late_line_fills(
    read, read_in_blocks, quote
):
    def record(filled):
        fields = {1: "01003", 5: "2201210080", 7: "NOX", 8: "1", 17: "2020"} | filled
        return ",".join(f"{quote}{fields.get(n, '')}{quote}" for n in range(45))

    read_in_blocks(10_000)
    ended = read(ff10(*[record({})] * 500, record({44: "x"})), "--by", "county")
    ended.warned("the columns 'calc_year', 'comment'\n", "501 rows")


@pytest.mark.parametrize("line", ["US,01003,,,,2201210080,,NOX,1", ""])
def test_a_bad_amount_late_in_a_long_ff10_file_has_its_row(toxics, read_in_blocks, line):
    read_in_blocks(1_000)
    others = ["US,01003,,,,2201210080,,NOX,1"] * 100
    # Three lines of header and a record come first: 4 + 100 + 1 + 100 + 1 = 206.
    toxics(ff10(*others, line, *others, "US,01003,,,,2201210080,,VOC,-1")).refused("row 206,")


@pytest.mark.parametrize("mark", ["", "#"])
def test_ff10_fields_that_were_moved_are_read_by_their_headings(toxics, mark):
    expected = benzene(toxics(ff10()))
    lines = f"#FORMAT=FF10_ONROAD\n#YEAR 2020\n{mark}poll,ann_value,scc,region_cd\n"
    assert benzene(toxics(write("a.csv", lines + "VOC,12,2201210080,01001\n"))) == expected
    lacking = lines.replace("region_cd", "county") + "VOC,12,2201210080,01001\n"
    toxics(write("b.csv", lacking)).refused("row 3", "poll is out of its place", "region_cd")


@pytest.mark.parametrize("chosen", ["run.db", "run.db#movesoutput"])
def test_the_unit_and_period_come_from_movesrun_in_the_same_file(toxics, chosen):
    with_run([MOVES])
    rows = toxics(chosen).warned("other tables movesactivityoutput\n")
    assert set(rows["unit"]) == {"kg"}
    line = next(n for n in toxics(chosen, "--layout", "ff10").out.splitlines() if ",71432," in n)
    assert float(line.split(",")[8]) == pytest.approx(100 * OLD_DIESEL / 907.18474)
    toxics(chosen, "--mass-unit", "g").refused("--mass-unit: found g", "is in kg")
    toxics(chosen, "--period", "day").refused("--period: found day", "says month")


def test_movesrun_may_be_a_sheet_of_the_workbook(toxics):
    book = openpyxl.Workbook()
    for row in (list(MOVES), list(MOVES.values())):
        book.active.append(row)
    sheet = book.create_sheet("run")
    for row in (["MOVESRunID", "outputTimePeriod", "massUnits"], [1, "Month", "lb"]):
        sheet.append(row)
    book.save("m.xlsx")
    assert set(toxics("m.xlsx").table["unit"]) == {"lb"}


@pytest.mark.parametrize(
    ("fields", "same_as"),
    [
        ({"scc": "2201210172", "emis_type": "RPP"}, "2201210112"),
        ({"scc": "2201210172", "emis_type": "rps"}, "2201210102"),
        ({"scc": "2201210401", "emis_type": "RPP"}, "2201210401"),
        ({"poll": "EXT__VOC"}, "2201210090"),
        ({"poll": "EFV__VOC", "scc": "2201210480"}, "2201210412"),
    ],
)
def test_a_mode_or_rate_table_names_the_process_of_a_mixed_scc(toxics, fields, same_as):
    assert benzene(toxics(ff10(**fields))) == pytest.approx(benzene(toxics(ff10(scc=same_as))))


def test_an_unknown_rate_table_is_named_as_not_used(read):
    read(ff10(emis_type="ALL")).warned("emis_type ALL is not used")


def test_each_fuel_subtype_takes_its_own_formulations(run):
    def acetaldehyde(rows, *supply):
        files = write("form.csv", FORMULATION, E10), write("m.csv", *rows)
        ended = run("toxics", *files, "--supply", write("s.csv", *supply))
        return ended, ended.table.filter(pollutant="acetaldehyde")["emissions"].to_list()

    halves = [SUPPLY | {"marketShare": 0.5, "fuelFormulationID": number} for number in (1, 2)]
    subtypes = [CAR | {"fuelSubTypeID": number} for number in (10, 12, 15)]
    ended, split = acetaldehyde(subtypes, *halves)
    alone = [acetaldehyde([CAR], SUPPLY | {"fuelFormulationID": n})[1][0] for n in (1, 2)]
    assert split == pytest.approx([*alone, acetaldehyde([CAR], *halves)[1][0]])
    assert "no formulation of fuelSubTypeID 15" in ended.err
    run("toxics", "atlanta-2020", write("m.csv", *subtypes)).warned(
        "subtypes 10, 12, 15 have the same ratios"
    )


def test_the_neis_period_and_the_year_of_its_data_set_are_read(toxics):
    annual = NEI | {"reporting period": "A", "data set": "2017NEI_Apr2020"}
    assert set(toxics(write("a.csv", annual)).table["calendar_year"]) == {2017}
    assert "period" not in toxics("a.csv", "--year", 2020).warned("data set is of 2017").columns
    both = write("b.csv", annual, annual | {"reporting period": "O3D"})
    assert set(toxics(both, "--by", "county").table["period"]) == {None, "O3D"}
    toxics(both, "--layout", "ff10").refused("typical days")


def test_several_countries_are_refused_and_a_foreign_one_is_named(read):
    read(ff10(country_cd="MX")).refused("MEXICO, US")
    read(ff10("#COUNTRY CANADA")).refused("CANADA, US")
    assert "countr" not in read(ff10(country_cd="USA")).err
    read(write("n.csv", NEI | {"country": "Canada"}), "--year", 2020).warned("is for CANADA")


@pytest.mark.parametrize(
    ("packed", "month"),
    [({"linkID": 10010405, "monthID": 1}, 1), ({"temperatureProfileID": 100100700}, 7)],
)
def test_a_rate_tables_county_and_month_are_unpacked_from_its_ids(toxics, packed, month):
    row = without(MOVES, "countyID", "monthID", "emissionQuant") | packed | {"ratePerVehicle": 2}
    first = toxics(write("r.csv", row)).table.row(0, named=True)
    assert (first["county"], first["month"]) == (1001, month)


def test_a_unit_among_other_words_over_several_columns_counts(run):
    book = openpyxl.Workbook()
    book.active.append([None, "Contents in wt% (lab 4)"])
    book.active.merge_cells("B1:D1")
    book.active.append(["Fuel", "Benzene", "Olefins", "Aromatics", "Season", "RVP", "E200", "E300"])
    book.active.append(["lake", 1.1, 8, 30, "summer", 8.4, 49, 84])
    book.save("f.xlsx")
    run("ratios", "f.xlsx").refused("'Benzene'", "wt%")
    book.active["B1"] = "Content of the samples"
    book.save("f.xlsx")
    assert run("ratios", "f.xlsx").status == 0


def test_road_type_100_is_nonroad(toxics):
    rows = write("m.csv", MOVES | {"roadTypeID": 4}, MOVES | {"roadTypeID": 100})
    toxics(rows).warned("used 100, left out: nonroad 100")


# Mass and identity.


def test_an_orl_year_of_zero_gives_way_to_the_average_day(toxics):
    def of(year, day):
        return toxics(write("o.txt", f"#ORL\n#YEAR 2005\n39049 2201001230 VOC {year} {day}\n"))

    assert benzene(of("0.000", 2)) == benzene(of(-9, 2)) > 0
    assert "period" not in of(0, 0).table.columns


def test_a_county_without_its_state_is_joined_to_it_or_refused(toxics):
    rows = [NEI | {"fips code": "49", "state fips": state} for state in ("6", "39")]
    totals = toxics(write("n.csv", *rows), "--year", 2020, "--by", "county").table
    assert set(totals["county"]) == {6049, 39049}
    toxics(write("n.csv", NEI | {"fips code": "049"}), "--year", 2020).refused("00049", "state")


# Ordinary files, and messages.


def test_an_empty_amount_is_refused_only_in_a_row_that_counts(toxics):
    electric = MOVES | {"fuelTypeID": 9, "emissionQuant": "NULL"}
    ended = toxics(write("m.csv", MOVES, electric, electric | {"pollutantID": 20}))
    assert benzene(ended) == pytest.approx(100 * OLD_DIESEL)
    assert "skipped 2 rows without an amount" in ended.err
    toxics(write("m.csv", electric, MOVES | {"emissionQuant": ""})).refused(
        "row 3", "emissionQuant"
    )


@pytest.mark.parametrize(
    ("columns", "unit"),
    [
        ({"SUM(emissionQuant)": 100}, None),
        ({"Sum of emissionQuant": 100}, None),
        ({"emissionQuant (kg)": 100}, "kg"),
        ({"emissionQuant": 100, "emissionRate": 0.05, "units": "lb/mi"}, "lb"),
    ],
)
def test_the_amount_is_found_under_a_decorated_heading(toxics, columns, unit):
    rows = toxics(write("m.csv", without(MOVES, "emissionQuant") | columns)).table
    assert rows.row(0, named=True)["unit"] == unit
    assert one(rows, "emissions", pollutant="benzene") == pytest.approx(100 * OLD_DIESEL)


@pytest.mark.parametrize("heading", ["avg(emissionQuant)", "tons"])
def test_moves_output_without_its_amount_is_called_that(toxics, heading):
    rows = write("m.csv", without(MOVES, "emissionQuant") | {heading: 1})
    toxics(rows).refused_in_one_line("looks like MOVES output", "headed emissionQuant")


def test_ff10_may_have_comments_but_no_total_row(toxics):
    assert benzene(toxics(ff10("! a note", ann_value="12 ! revised, twice"))) == benzene(
        toxics(ff10())
    )
    for line in ("Total,,,,,,,,12" + "," * 36, "Prepared by the county"):
        toxics(ff10(line)).refused("row 5", "total or title row")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("#IDA\n#YEAR 1999\n39049 0 2201001230 55.0\n", "IDA"),
        (
            "Source: EMFAC2021 Emissions Inventory\nRegion,Vehicle Category,ROG_RUNEX\nLA,LDA,1\n",
            "EMFAC",
        ),
        ("RECORD_TYPE,SCC,POLLUTANT_CODE,EMISSION_NUMERIC_VALUE\nEM,2201001230,VOC,3\n", "NIF"),
        ("Year\tMonth\tRun\tNOx\tVOC\n2020\t7\t1\t5\t4\n", "summary report of MOVES"),
    ],
)
def test_a_format_that_is_not_read_is_named(toxics, text, name):
    toxics(write("x.txt", text)).refused_in_one_line(name, "not read", "FF10")


def test_messages_blame_the_right_thing_and_advise_no_option_that_was_given(toxics, run):
    toxics(write("m.csv", MOVES | {"pollutantID": 1})).refused("only THC (1)")
    files = write("form.csv", FORMULATION), write("m.csv", MOVES)
    run("toxics", *files).refused_in_one_line("FuelFormulation", "--supply")
    supply = write("s.csv", SUPPLY, SUPPLY | {"fuelRegionID": 800})
    regions = write("r.csv", {"regionID": 700, "countyID": 6037})
    assert "--supply" not in run("toxics", *files, "--supply", supply).err
    assert "--" not in run("toxics", *files, "--supply", supply, "--regions", regions).err
    assert "--mass-unit" not in toxics("m.csv", "--layout", "ff10", "--mass-unit", "g").err


def test_an_overlong_cell_is_refused_in_every_text_format(toxics):
    long = "x" * 200_000
    toxics(ff10(comment=long)).refused("row 4", "131,072")
    orl = f"#ORL\n#YEAR 2005\n39049,2201001230,VOC,1,-9,{long}\n"
    toxics(write("o.txt", orl)).refused("row 3", "131,072")
    rows = [TRUCK | {"season": "summer", "note": "a"}] * 30_000
    toxics(write("h.csv", *rows, rows[0] | {"note": long})).refused("row 30002", "131,072")


# Typical days.


DAYS = [MOVES | {"monthID": 2, "dayID": 5}, MOVES | {"monthID": 2, "dayID": 2, "emissionQuant": 40}]


@pytest.mark.parametrize(
    ("period", "year", "voc"),
    [
        ("day", 2020, 29 * (100 * 5 + 40 * 2) / 7),
        ("day", 2021, 28 * (100 * 5 + 40 * 2) / 7),
        ("week-part", 2020, 29 * (100 + 40) / 7),
    ],
)
def test_typical_days_are_weighted_into_their_month(toxics, period, year, voc):
    options = write("m.csv", *(row | {"yearID": year} for row in DAYS)), "--period", period
    assert benzene(toxics(*options, "--by", "county")) == pytest.approx(voc * OLD_DIESEL)
    assert benzene(toxics(*options)) == pytest.approx(140 * OLD_DIESEL)
    lines = toxics(*options, "--layout", "ff10", "--mass-unit", "ton").out.splitlines()
    fields = next(line for line in lines if ",71432," in line).split(",")
    assert [float(fields[8]), float(fields[21])] == pytest.approx([voc * OLD_DIESEL] * 2)


def test_missing_hours_days_and_months_are_pointed_out(read):
    hours = [DAYS[0] | {"hourID": hour} for hour in range(1, 24)]
    read(write("m.csv", *hours), "--period", "hour").warned("23 of their 24", "only weekdays")
    whole = [row | {"hourID": hour} for row in DAYS for hour in range(1, 25)]
    assert "only" not in read(write("m.csv", *whole), "--period", "hour").err
    read(write("m.csv", MOVES), "--period", "day").refused("row 2", "dayID")


def test_sets_of_fuels_give_the_same_results_a_few_at_a_time(run, monkeypatch):
    counties = [1001, 1003, 1005]
    fuels = write("f.csv", *(FUEL | {"fuel": c, "benzene_vol_pct": c - 1000} for c in counties))
    rows = write("m.csv", *(without(CAR, "processID") | {"countyID": c} for c in counties))
    jobs = [[], ["--by", "calendar_year,process"], ["--by", "county"]]
    at_once = [run("toxics", fuels, rows, *options) for options in jobs]
    monkeypatch.setattr("mobiletox.pipeline.batching.SETS_AT_ONCE", 2)
    for options, expected in zip(jobs, at_once, strict=True):
        ended = run("toxics", fuels, rows, *options)
        assert ended.err == expected.err
        assert ended.table["emissions"].to_list() == pytest.approx(
            list(expected.table["emissions"])
        )
    assert at_once[2].table.filter(pollutant="benzene")["extrapolated"].to_list() == [0, 0, 0]
    high = write("f.csv", FUEL | {"benzene_vol_pct": 6})
    assert set(run("toxics", high, rows).table["extrapolated"]) == {1}


def test_totals_have_the_files_own_figure_for_just_the_months_that_count(toxics):
    own = {"country_cd": "US", "region_cd": "01001", "scc": "2201210080", "poll": "71432"}
    own |= {"jan_value": 1, "jul_value": 2}
    line = ",".join(str(own.get(name, "")) for name in FIELDS)
    monthly = ff10(line, jan_value=5, jul_value=7)

    def reported(*options):
        return toxics(monthly, *options).table["reported_emissions"].drop_nulls().to_list()

    assert reported("--by", "county") == [1 + 2]
    assert reported("--by", "county", "--season", "summer") == [2]
    assert reported("--by", "month") == [1, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0]


def test_an_ff10_line_may_end_after_its_amount_but_not_before(toxics):
    whole = benzene(toxics(ff10()))
    assert benzene(toxics(ff10("US,01003,,,,2201210080,,VOC,12"))) == pytest.approx(2 * whole)
    toxics(ff10("US,01003,,,,2201210080,,VOC")).refused("row 5", "fields")
